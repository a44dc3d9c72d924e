package org.groundwork.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Locale;
import org.groundwork.api.Level;
import org.groundwork.api.Place;
import org.groundwork.api.Report;

/**
 * The one JSON form of a report. People save reports, so each field is named here rather than found
 * by reflection, and none may go or change its meaning within a version.
 */
public final class ReportJson {
  private static final int VERSION = 1;

  /** Up to here a double holds every whole number exactly. */
  private static final double EXACT = 0x1p53;

  private ReportJson() {}

  public static JsonObject of(Report report) {
    JsonObject json = new JsonObject();
    json.addProperty("version", VERSION);
    json.addProperty("status", name(report.status()));
    json.addProperty("threads", report.threads());
    JsonArray levels = array(json, "levels");
    for (Level level : Level.values()) {
      if (report.levels().contains(level)) {
        levels.add(name(level));
      }
    }
    json.addProperty("millis", number(report.millis()));
    json.addProperty("atoms", report.atoms());
    json.addProperty("groundRules", report.groundRules());
    if (report.growing() != null) {
      json.add("growing", of(report.growing()));
    }
    JsonArray components = array(json, "components");
    report.components().forEach(component -> components.add(of(component)));
    JsonArray tasks = array(json, "tasks");
    report.tasks().forEach(task -> tasks.add(of(task)));
    return json;
  }

  public static JsonObject of(Report.Rule rule) {
    JsonObject json = of(rule.place());
    json.addProperty("text", rule.text());
    json.addProperty("millis", number(rule.millis()));
    json.addProperty("groundRules", rule.groundRules());
    json.addProperty("estimatedGroundRules", number(rule.estimatedGroundRules()));
    json.addProperty("cost", number(rule.cost()));
    json.addProperty("work", number(rule.work()));
    json.addProperty("targetSplits", rule.targetSplits());
    json.addProperty("splitLiteral", rule.splitLiteral());
    json.addProperty("splits", rule.splits());
    json.addProperty("schedule", name(rule.schedule()));
    JsonArray body = array(json, "body");
    rule.body().forEach(literal -> body.add(of(literal)));
    return json;
  }

  public static JsonObject of(Place place) {
    JsonObject json = new JsonObject();
    json.addProperty("file", place.file());
    json.addProperty("line", place.line());
    json.addProperty("column", place.column());
    json.addProperty("endLine", place.endLine());
    json.addProperty("endColumn", place.endColumn());
    return json;
  }

  private static JsonObject of(Report.Component component) {
    JsonObject json = new JsonObject();
    json.addProperty("id", component.id());
    component.predicates().forEach(array(json, "predicates")::add);
    component.dependsOn().forEach(array(json, "dependsOn")::add);
    json.addProperty("recursive", component.recursive());
    json.addProperty("iterations", component.iterations());
    json.addProperty("startMillis", number(component.startMillis()));
    json.addProperty("millis", number(component.millis()));
    JsonArray rules = array(json, "rules");
    component.rules().forEach(rule -> rules.add(of(rule)));
    return json;
  }

  private static JsonObject of(Report.BodyLiteral literal) {
    JsonObject json = of(literal.place());
    json.addProperty("literal", literal.literal());
    json.addProperty("size", literal.size());
    JsonObject distinct = new JsonObject();
    literal.distinct().forEach(distinct::addProperty);
    json.add("distinct", distinct);
    json.addProperty("cost", number(literal.cost()));
    json.addProperty("splits", literal.splits());
    json.addProperty("splitCost", number(literal.splitCost()));
    json.addProperty("matches", literal.matches());
    json.addProperty("estimatedMatches", number(literal.estimatedMatches()));
    return json;
  }

  private static JsonObject of(Report.Task task) {
    JsonObject json = new JsonObject();
    json.addProperty("worker", task.worker());
    json.addProperty("component", task.component());
    json.addProperty("rule", task.rule());
    json.addProperty("startMillis", number(task.startMillis()));
    json.addProperty("millis", number(task.millis()));
    return json;
  }

  private static JsonArray array(JsonObject parent, String field) {
    JsonArray array = new JsonArray();
    parent.add(field, array);
    return array;
  }

  private static String name(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  /** Six decimals at most. JSON has no infinity, which the cost of a very long body can reach. */
  private static Number number(double value) {
    if (!(value < EXACT)) {
      return Double.isFinite(value) ? value : Double.MAX_VALUE;
    }
    double rounded = Math.rint(value * 1e6) / 1e6;
    if (rounded == Math.rint(rounded)) {
      return (long) rounded;
    }
    return rounded;
  }
}
