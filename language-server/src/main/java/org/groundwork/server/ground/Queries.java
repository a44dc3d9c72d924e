package org.groundwork.server.ground;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Optional;
import org.groundwork.api.Options;
import org.groundwork.api.Report;
import org.groundwork.pipeline.Grounding;
import org.groundwork.pipeline.Instances;
import org.groundwork.report.Places;
import org.groundwork.report.ReportJson;
import org.groundwork.report.SplitTables;
import org.groundwork.server.cost.RuleCost;
import org.groundwork.server.cost.SplitReason;
import org.groundwork.server.protocol.Client;
import org.groundwork.syntax.Range;
import org.groundwork.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/** The commands that look into a program and change nothing: listings and split tables. */
final class Queries {
  private final Client client;

  Queries(Client client) {
    this.client = client;
  }

  JsonObject text(Call call) {
    return Results.listing(
        Grounding.text(
            call.snapshot().loaded(), call.arguments().limit(), options(), call.cancellation()));
  }

  @Nullable JsonObject instances(Call call) {
    Range statement = rule(call).map(Statement::range).orElse(null);
    if (statement == null) {
      return null;
    }
    Instances instances =
        Grounding.instances(
            call.snapshot().loaded(),
            statement,
            call.arguments().limit(),
            options(),
            call.cancellation());
    JsonObject json = Results.listing(instances);
    json.add("rule", ReportJson.of(Places.of(statement)));
    return json;
  }

  @Nullable JsonObject splitTable(Call call) {
    Optional<Integer> splits = call.arguments().splits();
    RuleCost cost =
        rule(call).flatMap(rule -> RuleCost.of(call.snapshot().program(), rule)).orElse(null);
    if (cost == null) {
      return null;
    }
    Report.Rule rule =
        splits.map(s -> SplitTables.withTargetSplits(cost.rule(), s)).orElse(cost.rule());
    JsonObject json = new JsonObject();
    json.add("rule", ReportJson.of(rule));
    json.addProperty("estimated", cost.figure().estimated());
    json.addProperty("reason", SplitReason.of(rule));
    JsonArray missing = new JsonArray();
    cost.missingFacts().forEach(predicate -> missing.add(predicate.toString()));
    json.add("missingFacts", missing);
    return json;
  }

  private Options options() {
    return Budgets.preview(client.settings()).build();
  }

  private static Optional<Statement> rule(Call call) {
    return RuleCost.statementAt(call.snapshot(), call.offset()).filter(RuleCost::isRule);
  }
}
