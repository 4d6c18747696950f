import { useTranslation } from 'react-i18next';
import type { ScenarioListing } from '../../machines/exercise/protocol.ts';
import { ScenarioCard } from './ScenarioCard.tsx';

/** A line goes by its first and last station. */
function lineOf({ posts }: ScenarioListing): string {
  const stations = posts.filter(({ role }) => role === 'dispatcher');
  return `${stations[0]?.name} – ${stations.at(-1)?.name}`;
}

/** The lessons in course order, under the line that they are played on. */
export function Course({ scenarios }: { scenarios: ScenarioListing[] }) {
  const { t } = useTranslation();
  return [...new Set(scenarios.map(lineOf))].map((line) => (
    <section key={line} className="stack">
      <h3 className="eyebrow">{t('home.line', { line })}</h3>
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
