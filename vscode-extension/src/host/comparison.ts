import { isWhole, type Report } from "../common/report";
import type { Configuration, Measurement } from "../common/views";

const TIMED_ROUNDS = 3;
const WARM_UP_MILLIS = 1500;
const MOST_WARM_UP_ROUNDS = 20;

/**
 * Times each configuration, or returns the report of a run that did not reach its end.
 *
 * Java is slow until it has compiled the hot code, so the first rounds are thrown away. The
 * configurations take turns, so that whatever else the machine does falls on all of them alike.
 */
export async function compare(
  configurations: Configuration[],
  ground: (configuration: Configuration, stage: string) => Promise<Report>,
): Promise<Measurement[] | Report> {
  const rounds: Report[][] = [];
  let warmUpMillis = 0;
  let warmUpRounds = 0;
  while (rounds.length < TIMED_ROUNDS) {
    const warm = warmUpMillis >= WARM_UP_MILLIS || warmUpRounds >= MOST_WARM_UP_ROUNDS;
    const stage = warm ? `round ${rounds.length + 1} of ${TIMED_ROUNDS}` : "warming up";
    const round: Report[] = [];
    for (const configuration of configurations) {
      const report = await ground(configuration, stage);
      if (!isWhole(report)) return report;
      round.push(report);
    }
    if (warm) {
      rounds.push(round);
    } else {
      warmUpRounds++;
      warmUpMillis += round.reduce((sum, report) => sum + report.millis, 0);
    }
  }
  return configurations.map((configuration, index) => {
    const runs = rounds.flatMap((round) => round[index] ?? []).sort((a, b) => a.millis - b.millis);
    const { millis, tasks } = runs[runs.length >> 1] as Report;
    return { ...configuration, samples: runs.map((run) => run.millis), median: { millis, tasks } };
  });
}
