package io.stableshare.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Joins markup, style, scripts and data into one file that may load and run nothing else. */
final class Page {
  private static final List<String> SCRIPTS =
      List.of("dom.js", "layout.js", "map.js", "usage.js", "player.js", "bills.js", "main.js");

  private Page() {}

  static void write(Writer writer, Map<String, Object> data) throws IOException {
    String style = resource("page.css");
    StringBuilder script = new StringBuilder("'use strict';\n");
    for (String name : SCRIPTS) {
      script.append(resource(name));
    }
    // The data go in last, so that no name is taken for a placeholder.
    writer.write(
        resource("page.html")
            .replace("{{style hash}}", hash(style))
            .replace("{{script hash}}", hash(script.toString()))
            .replace("{{style}}", style)
            .replace("{{script}}", script)
            .replace("{{data}}", json(data)));
  }

  /** Returns JSON without a less-than sign, the only thing that could end its script element. */
  private static String json(Object data) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text)) {
      write(json, data);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private static void write(JsonGenerator json, Object value) {
    if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      new TreeMap<Object, Object>(members)
          .forEach((key, member) -> write(json.writeName(key.toString()), member));
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      items.forEach(item -> write(json, item));
      json.writeEndArray();
    } else if (value instanceof String text) {
      json.writeString(text);
    } else {
      json.writeRawValue(value.toString()); // A Boolean, an Integer or a finite Double.
    }
  }

  /** Browsers hash a script after normalising its line ends, so they are normalised here too. */
  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  static String hash(String text) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
