package org.groundwork.server.ground;

import static java.util.stream.Collectors.joining;
import static org.groundwork.report.Numbers.count;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.groundwork.api.Place;
import org.groundwork.api.Report;
import org.groundwork.pipeline.Instances;
import org.groundwork.pipeline.Outcome;
import org.groundwork.report.Numbers;
import org.groundwork.report.Places;
import org.groundwork.report.ReportJson;
import org.groundwork.server.workspace.Names;
import org.groundwork.server.workspace.Program;
import org.groundwork.syntax.Diagnostic;
import org.groundwork.syntax.Severity;

/** The forms in which a client is told how a run ended. */
final class Results {
  private static final int MOST_MESSAGES = 200;
  private static final int DEAREST = 3;

  private Results() {}

  static JsonObject report(Program program, Outcome outcome) {
    JsonObject json = ReportJson.of(outcome.report());
    json.addProperty("program", program.definition().name());
    json.add("messages", messages(outcome));
    return json;
  }

  static JsonObject listing(Instances listing) {
    JsonObject json = new JsonObject();
    JsonArray lines = new JsonArray();
    listing.lines().forEach(lines::add);
    json.add("lines", lines);
    json.addProperty("more", listing.more());
    json.addProperty("status", name(listing.outcome().status()));
    json.add("messages", messages(listing.outcome()));
    return json;
  }

  /** A line or two for a client that has no view of the report. */
  static MessageParams summary(Program program, Outcome outcome) {
    Report report = outcome.report();
    String name = program.definition().name();
    String time = Numbers.time(report.millis());
    String size =
        count((double) report.groundRules(), "ground rule")
            + ", "
            + count((double) report.atoms(), "atom");
    String grounded = "Grounded " + name + " in " + time + ": " + size + "." + dearest(report);
    String stopped = " after " + time + " and " + size + "." + growing(report);
    return switch (report.status()) {
      case COMPLETE -> new MessageParams(MessageType.Info, grounded);
      case INCONSISTENT ->
          new MessageParams(
              MessageType.Warning,
              grounded + " A constraint is always violated, so there is no answer set.");
      case CANCELLED -> new MessageParams(MessageType.Info, "Cancelled " + name + stopped);
      case LIMIT ->
          new MessageParams(
              MessageType.Warning, "Grounding " + name + " reached a limit" + stopped);
      case ERROR ->
          new MessageParams(MessageType.Error, "Cannot ground " + name + firstError(outcome));
    };
  }

  static String line(Place place) {
    return Names.brief(place.file()) + ":" + place.line();
  }

  private static JsonArray messages(Outcome outcome) {
    JsonArray messages = new JsonArray();
    outcome.diagnostics().stream()
        .filter(each -> each.severity().compareTo(Severity.WARNING) <= 0)
        .sorted(Comparator.comparing(Diagnostic::severity))
        .limit(MOST_MESSAGES)
        .forEach(each -> messages.add(message(each)));
    return messages;
  }

  private static JsonObject message(Diagnostic diagnostic) {
    JsonObject json = ReportJson.of(Places.of(diagnostic.range()));
    json.addProperty("severity", name(diagnostic.severity()));
    json.addProperty("code", diagnostic.code());
    json.addProperty("message", diagnostic.message());
    return json;
  }

  private static String dearest(Report report) {
    String components =
        report.components().stream()
            .filter(component -> !component.rules().isEmpty())
            .sorted(Comparator.comparingDouble(Report.Component::millis).reversed())
            .limit(DEAREST)
            .map(component -> label(component) + " " + Numbers.time(component.millis()))
            .collect(joining(", "));
    return components.isEmpty() ? "" : " Dearest components: " + components + ".";
  }

  private static String label(Report.Component component) {
    List<String> predicates = component.predicates();
    return predicates.isEmpty()
        ? line(component.rules().get(0).place())
        : predicates.get(0)
            + (predicates.size() > 1 ? " and " + (predicates.size() - 1) + " more" : "");
  }

  private static String growing(Report report) {
    Place rule = report.growing();
    return rule == null ? "" : " The rule at " + line(rule) + " was growing.";
  }

  private static String firstError(Outcome outcome) {
    return outcome.diagnostics().stream()
        .filter(each -> each.severity() == Severity.ERROR)
        .findFirst()
        .map(error -> ": " + line(Places.of(error.range())) + ": " + error.message())
        .orElse(".");
  }

  private static String name(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
