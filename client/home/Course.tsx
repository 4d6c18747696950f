import type { ScenarioListing } from '../../machines/exercise/protocol.ts';
import { ScenarioCard } from './ScenarioCard.tsx';

/** A line goes by its stations. */
const lineOf = ({ posts }: ScenarioListing) =>
  posts.flatMap(({ role, name }) => (role === 'dispatcher' ? name : [])).join(' · ');

/** The lessons in course order, under the line that they are played on. */
export function Course({ scenarios }: { scenarios: ScenarioListing[] }) {
  return [...new Set(scenarios.map(lineOf))].map((line) => (
    <section key={line} className="stack">
      <h3 className="eyebrow" lang="cs">
        {line}
      </h3>
      <ol className="card course">
        {scenarios.map(
          (scenario, index) =>
            lineOf(scenario) === line && (
              <ScenarioCard key={scenario.id} scenario={scenario} number={index + 1} />
            ),
        )}
      </ol>
    </section>
  ));
}
