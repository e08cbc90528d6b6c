package io.stableshare.report;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens a page in headless Chromium, under the page's own policy, and acts on it like a user. */
final class Browser {
  private static final String WATCH =
      """
      const said = [];
      // Leaflet draws in the next frame, which never comes before the page is dumped.
      const frames = [];
      window.requestAnimationFrame = draw => frames.push(draw);
      window.cancelAnimationFrame = () => {};
      addEventListener('error', event => said.push('error: ' + event.message));
      addEventListener('securitypolicyviolation', event => said.push('blocked: ' + event.blockedURI));
      const one = selector => document.querySelector(selector);
      const all = selector => [...document.querySelectorAll(selector)];
      const say = value => said.push(String(value));
      const read = selector => say(all(selector).map(e => e.innerText.replace(/\\s+/g, ' ').trim()).join(' | '));
      const click = (selector, text) => all(selector).find(e => e.textContent === text).click();
      const pixels = colour => {
        const canvas = one('canvas');
        frames.splice(0).forEach(draw => draw());
        const {data} = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        const hex = getComputedStyle(canvas).getPropertyValue('--' + colour).trim();
        const rgb = [1, 3, 5].map(at => parseInt(hex.substr(at, 2), 16));
        let found = 0;
        for (let at = 0; at < data.length; at += 4) {
          if (data[at] === rgb[0] && data[at + 1] === rgb[1] && data[at + 2] === rgb[2]) found++;
        }
        return found;
      };
      const type = text => {
        one('#query').value = text;
        one('#query').dispatchEvent(new Event('input'));
      };
      addEventListener('load', () => {
        try {
          act();
        } catch (e) {
          say(e.stack);
        }
        document.documentElement.dataset.said = encodeURIComponent(said.join('\\n'));
      });
      """;

  private Browser() {}

  /** Returns what the script says and reads, and any error of the page, a line each. */
  static List<String> act(Path page, String script) throws IOException, InterruptedException {
    String probe = WATCH + "function act() {" + script + "}";
    Path copy = page.resolveSibling("probed.html");
    Files.writeString(
        copy,
        Files.readString(page)
            .replace("script-src ", "script-src " + HtmlDocument.hash(probe) + " ")
            .replace("</head>", "<script>" + probe + "</script></head>"));
    Matcher said = Pattern.compile("data-said=\"([^\"]*)\"").matcher(dump(copy));
    assertTrue(said.find(), "the page did not finish loading");
    return URLDecoder.decode(said.group(1), StandardCharsets.UTF_8).lines().toList();
  }

  private static String dump(Path page) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(executable(), "--headless", "--disable-gpu"));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox");
    }
    command.addAll(
        List.of(
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-dev-shm-usage",
            "--window-size=1200,900",
            "--user-data-dir="
                + Files.createTempDirectory(Path.of("target"), "browser").toAbsolutePath(),
            "--dump-dom",
            page.toUri().toString()));
    Path dom = page.resolveSibling("dom.txt");
    Path log = page.resolveSibling("browser.log");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertTrue(browser.waitFor(2, TimeUnit.MINUTES), "the browser hangs");
      assertEquals(0, browser.exitValue(), Files.readString(log));
    } finally {
      browser.destroyForcibly();
    }
    return Files.readString(dom);
  }

  private static String executable() {
    Optional<Path> found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .flatMap(
                folder -> Stream.of("chromium", "google-chrome").map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(
        found.isPresent() || System.getenv("STABLESHARE_REQUIRE_BROWSER") != null,
        "Chromium is not on the PATH");
    return found.orElseGet(() -> fail("Chromium is required, but not on the PATH")).toString();
  }
}
