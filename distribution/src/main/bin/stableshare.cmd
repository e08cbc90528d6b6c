@echo off
rem Runs Stableshare. JAVA_HOME chooses the Java runtime, and JAVA_OPTS is passed to it.
setlocal DisableDelayedExpansion

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%java%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo error: cannot find "%java%". Install Java 17 or newer, or correct JAVA_HOME. 1>&2
exit /b 3

:run
rem A batch job wants throughput, not short pauses. The JVM refuses two collectors, so yield to any other.
set "collector=-XX:+UseParallelGC -XX:GCTimeLimit=90 -XX:GCHeapFreeLimit=10"
set | findstr /r /i "^JAVA_OPTS=.*+Use.*GC ^JAVA_TOOL_OPTIONS=.*+Use.*GC ^JDK_JAVA_OPTIONS=.*+Use.*GC" >nul && set "collector="

rem Keep the optimizing compiler for the search: at the usual thresholds, it works on start-up code.
set "compiler=-XX:Tier4InvocationThreshold=75000 -XX:Tier4MinInvocationThreshold=9000 -XX:Tier4CompileThreshold=225000 -XX:Tier4BackEdgeThreshold=400000"

rem The JVM's own warnings must stay off standard output, which may carry a result.
"%java%" -Xlog:disable "-Xlog:all=warning,cds*=off:stderr" -Dsun.misc.unsafe.memory.access=allow %collector% %compiler% %JAVA_OPTS% ^
  --module-path "%~dp0..\lib" --add-modules ALL-MODULE-PATH,ALL-DEFAULT ^
  --class-path "%~dp0..\native\*" --enable-native-access=ortools.java,org.xerial.sqlitejdbc ^
  --module io.stableshare.cli/io.stableshare.cli.Main %*
exit /b %ERRORLEVEL%
