import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Usage: {@code java DeadLinks.java FOLDER}. Fails if a relative link in the folder's Markdown
 * leads to no file in the folder, or to no heading. Web addresses are not followed.
 */
final class DeadLinks {
  private static final Pattern FENCED = Pattern.compile("(?ms)^ *```.*?^ *```");
  private static final Pattern CODE = Pattern.compile("`[^`]*`");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.*)");
  private static final Pattern LINK = Pattern.compile("(?m)(?:]\\(|^\\[[^]]+]: +)([^\\s)]+)");
  private static final Pattern WEB_ADDRESS = Pattern.compile("[a-z]+:.*");

  public static void main(String[] args) throws IOException {
    Path root = Path.of(args[0]).toRealPath();
    List<String> dead = new ArrayList<>();
    int count = 0;
    for (Path page : pages(root)) {
      for (String link : relativeLinks(page)) {
        count++;
        if (!resolves(URI.create(link), page, root)) {
          dead.add(root.relativize(page) + ": dead link " + link);
        }
      }
    }
    dead.forEach(System.err::println);
    System.out.println(count + " relative links, " + dead.size() + " dead");
    System.exit(count > 0 && dead.isEmpty() ? 0 : 1);
  }

  private static List<Path> pages(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(file -> isOurPage(root.relativize(file))).sorted().toList();
    }
  }

  private static boolean isOurPage(Path file) {
    return file.toString().matches("(?!licences/|(.*/)?target/).*\\.md");
  }

  private static List<String> relativeLinks(Path page) throws IOException {
    return LINK.matcher(CODE.matcher(prose(page)).replaceAll(""))
        .results()
        .map(link -> link.group(1))
        .filter(WEB_ADDRESS.asMatchPredicate().negate())
        .toList();
  }

  private static boolean resolves(URI link, Path page, Path root) throws IOException {
    Path target = link.getPath().isEmpty() ? page : page.resolveSibling(link.getPath()).normalize();
    return target.startsWith(root)
        && Files.exists(target)
        && (link.getFragment() == null
            || (Files.isRegularFile(target) && anchors(target).contains(link.getFragment())));
  }

  /** The names that GitHub gives the page's headings. */
  private static Set<String> anchors(Path page) throws IOException {
    Set<String> anchors = new HashSet<>();
    for (var heading : HEADING.matcher(prose(page)).results().toList()) {
      String words = heading.group(1).strip().toLowerCase(Locale.ROOT);
      String name = words.replaceAll("]\\(.*?\\)|[^\\p{L}\\p{N}_ -]", "").replace(' ', '-');
      String anchor = name;
      for (int repeat = 1; !anchors.add(anchor); repeat++) {
        anchor = name + "-" + repeat;
      }
    }
    return anchors;
  }

  private static String prose(Path page) throws IOException {
    return FENCED.matcher(Files.readString(page)).replaceAll("");
  }
}
