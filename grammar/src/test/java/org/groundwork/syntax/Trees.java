package org.groundwork.syntax;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.groundwork.syntax.parse.Parser;
import org.groundwork.syntax.tree.ParsedFile;
import org.groundwork.syntax.tree.Statement;

/** Parses texts and prints their trees, for tests to compare. */
public final class Trees {
  private Trees() {}

  public static ParsedFile parse(String text) {
    return Parser.parse(Source.of("test.lp", text));
  }

  /** A valid program that has each construct of the language. */
  public static String everyConstruct() {
    try (InputStream in = Trees.class.getResourceAsStream("/every-construct.lp")) {
      return Source.decode("every-construct.lp", in.readAllBytes()).text();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The well-formed statements in order, with the plain facts among them. */
  public static List<Statement> statements(ParsedFile file) {
    List<Statement> all = new ArrayList<>(file.statements());
    file.factRuns().forEach(run -> all.addAll(Parser.parseFacts(run)));
    all.sort(Comparator.comparingInt(statement -> statement.range().start()));
    return all;
  }

  /** What each well-formed statement means, whatever its layout. */
  public static List<String> shapes(ParsedFile file) {
    return statements(file).stream().map(Trees::shape).toList();
  }

  /** Every field of a tree other than its ranges, as in {@code Variable(X)}. */
  public static String shape(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Trees::shape).collect(joining(" ", "[", "]"));
    }
    if (!(value instanceof Record)) {
      return String.valueOf(value);
    }
    List<String> fields = new ArrayList<>();
    for (RecordComponent field : value.getClass().getRecordComponents()) {
      if (field.getType() != Range.class) {
        fields.add(shape(read(field, value)));
      }
    }
    if (value instanceof Statement.Script script) {
      fields.add(script.code().text());
    }
    return value.getClass().getSimpleName() + "(" + String.join(" ", fields) + ")";
  }

  private static Object read(RecordComponent field, Object owner) {
    try {
      return field.getAccessor().invoke(owner);
    } catch (ReflectiveOperationException failure) {
      throw new AssertionError(failure);
    }
  }
}
