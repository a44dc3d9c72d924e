import { count } from "../common/format";
import { isWhole, type Report } from "../common/report";

type Size = Pick<Report, "status" | "groundRules">;

/**
 * How the number of ground rules changed, such as "rules x12". A run that was cut short gives only
 * a lower bound, which is marked with "+", or says nothing at all.
 */
export function growth(before: Size, after: Size): string | undefined {
  const difference = after.groundRules - before.groundRules;
  const [smaller, larger] = difference > 0 ? [before, after] : [after, before];
  if (difference === 0 || !isWhole(smaller)) return undefined;
  const factor = larger.groundRules / smaller.groundRules;
  if (factor >= 2 && Number.isFinite(factor)) {
    const digits = factor < 10 ? factor.toFixed(1).replace(".0", "") : count(factor);
    return `rules ${difference > 0 ? "x" : "÷"}${digits}${isWhole(larger) ? "" : "+"}`;
  }
  if (!isWhole(larger)) return undefined;
  return `rules ${difference > 0 ? "+" : "−"}${count(Math.abs(difference))}`;
}
