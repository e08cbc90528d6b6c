package io.stableshare.formats.text;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import io.stableshare.api.InvalidInputException;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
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
public final class WholeFile {
  private final Path given;
  private final Path target;

  /** Bytes that write themselves, and leave the stream open. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;

    /** Returns a text's bytes in UTF-8. */
    static Content text(TextContent text) {
      return out -> {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        text.writeTo(writer);
        writer.flush();
      };
    }
  }

  /** Text that writes itself, and leaves the writer open. */
  public interface TextContent {
    void writeTo(Writer writer) throws IOException;
  }

  private WholeFile(Path given, Path target) {
    this.given = given;
    this.target = target;
  }

  /** Returns a file that can be written now and is none of the inputs. */
  public static WholeFile prepare(Path path, List<Path> inputs) {
    try {
      WholeFile file =
          new WholeFile(path, Files.exists(path) ? replaceable(path, inputs) : creatable(path));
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

  /** Checks a file and writes it at once. */
  public static void write(Path path, Content content) {
    prepare(path, List.of()).write(content);
  }

  /** Writes the file, or leaves an earlier one as it was. */
  public void write(Content content) {
    writeTogether(Map.of(this, content));
  }

  /** Replaces no file until all are drafted, so that a failure leaves no mixture of old and new. */
  public static void writeTogether(Map<WholeFile, Content> contents) {
    Map<WholeFile, Path> drafts = new LinkedHashMap<>();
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
    // An interrupt that ended the search would close the channel, and lose what was found.
    boolean interrupted = Thread.interrupted();
    try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE);
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel))) {
      PosixFileAttributeView permissions =
          Files.getFileAttributeView(draft, PosixFileAttributeView.class);
      if (permissions != null && Files.exists(target)) {
        permissions.setPermissions(Files.getPosixFilePermissions(target));
      }
      content.writeTo(out);
      out.flush();
      channel.force(false);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** The draft's name contains the target's, so a name that is too long fails in the trial too. */
  private Path newDraft() {
    return target.resolveSibling(
        "." + target.getFileName() + "." + Long.toHexString(new SplittableRandom().nextLong()));
  }

  /** Reports a failure to write, in the words of the system. */
  public static InvalidInputException unwritable(Path path, IOException cause) {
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

  /** Reports why a file is not written. The reason and its fix come without the last point. */
  public static InvalidInputException refusal(Path path, String reasonAndFix) {
    return new InvalidInputException("cannot write " + path + ": " + reasonAndFix + ".");
  }
}
