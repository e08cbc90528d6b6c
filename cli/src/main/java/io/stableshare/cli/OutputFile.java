package io.stableshare.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import io.stableshare.api.InvalidInputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;

/** A file that is checked before the work starts, and then written whole or not at all. */
final class OutputFile {
  private final Path given;
  private final Path target;

  /** Text that writes itself. */
  interface Content {
    void writeTo(Writer writer) throws IOException;
  }

  private OutputFile(Path given, Path target) {
    this.given = given;
    this.target = target;
  }

  /** Returns a file that can be written now and is none of the inputs. */
  static OutputFile prepare(Path path, List<Path> inputs) {
    try {
      OutputFile file =
          new OutputFile(path, Files.exists(path) ? replaceable(path, inputs) : creatable(path));
      Files.delete(Files.createFile(file.newDraft()));
      return file;
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  private static Path replaceable(Path path, List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(path, input)) {
        throw refusal(path, "it is the input " + input + ". Choose another name");
      }
    }
    if (!Files.isRegularFile(path)) {
      throw refusal(path, "it is a folder or a device. Name a file");
    }
    if (!Files.isWritable(path)) {
      throw refusal(path, "it is read-only. Choose another name");
    }
    return path.toRealPath();
  }

  private static Path creatable(Path path) {
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw refusal(path, "there is no folder " + folder + ". Create it first");
    }
    if (Files.isSymbolicLink(path)) {
      throw refusal(path, "it is a link that leads nowhere. Remove it, or choose another name");
    }
    return path;
  }

  void write(Content content) {
    writeTogether(Map.of(this, content));
  }

  /** Replaces no file until all are drafted, so that a failure leaves no mixture of old and new. */
  static void writeTogether(Map<OutputFile, Content> contents) {
    Map<OutputFile, Path> drafts = new LinkedHashMap<>();
    contents.keySet().forEach(file -> drafts.put(file, file.newDraft()));
    try {
      drafts.forEach(
          (file, draft) ->
              file.attempt(
                  () -> file.writeDraft(draft, Objects.requireNonNull(contents.get(file)))));
      drafts.forEach(
          (file, draft) -> file.attempt(() -> Files.move(draft, file.target, ATOMIC_MOVE)));
    } finally {
      drafts.forEach((file, draft) -> file.attempt(() -> Files.deleteIfExists(draft)));
    }
  }

  private interface Step {
    void run() throws IOException;
  }

  private void attempt(Step step) {
    try {
      step.run();
    } catch (IOException e) {
      throw unwritable(given, e);
    }
  }

  private void writeDraft(Path draft, Content content) throws IOException {
    try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE);
        Writer writer =
            new BufferedWriter(
                new OutputStreamWriter(
                    Channels.newOutputStream(channel), StandardCharsets.UTF_8))) {
      PosixFileAttributeView permissions =
          Files.getFileAttributeView(draft, PosixFileAttributeView.class);
      if (permissions != null && Files.exists(target)) {
        permissions.setPermissions(Files.getPosixFilePermissions(target));
      }
      content.writeTo(writer);
      writer.flush();
      channel.force(false);
    }
  }

  /** The draft's name contains the target's, so a name that is too long fails in the trial too. */
  private Path newDraft() {
    return target.resolveSibling(
        "." + target.getFileName() + "." + Long.toHexString(new SplittableRandom().nextLong()));
  }

  static InvalidInputException unwritable(Path path, IOException cause) {
    String reason =
        cause instanceof FileSystemException refused ? refused.getReason() : cause.getMessage();
    if (reason == null) {
      reason =
          cause instanceof AccessDeniedException
              ? "permission denied"
              : "its folder takes no files";
    }
    return new InvalidInputException(
        "cannot write " + path + ": " + reason + ". Choose another place.", cause);
  }

  private static InvalidInputException refusal(Path path, String reasonAndFix) {
    return new InvalidInputException("cannot write " + path + ": " + reasonAndFix + ".");
  }
}
