import { useEffect, useRef, useState } from 'react';
import type { Ending, Guide } from '../../machines/study/guides.ts';
import { useLanguage } from '../app/language.ts';
import { Fetched } from './Fetched.tsx';
import { Citation, GuideLinks } from './Headings.tsx';
import { PlaceLink } from './places.tsx';
import { loadContents } from './requests.ts';
import { useWord } from './useWord.ts';

/** Kept, so that a reader who looks up an article comes back to the same step. */
const lastChoices = new Map<string, number[]>();

/** The questions that these choices have answered, and the node that they lead to. */
function follow({ start, nodes }: Guide, choices: number[]) {
  let node = nodes[start];
  const answered = choices.flatMap((choice) => {
    const question = node && 'ask' in node ? node : undefined;
    const answer = question?.answers[choice];
    if (!question || !answer) return [];
    node = nodes[answer.next];
    return { ask: question.ask, label: answer.label };
  });
  return { answered, node };
}

export function GuideWalk({ guide }: { guide: Guide }) {
  const word = useWord();
  const language = useLanguage();
  const [choices, setChoices] = useState(() => lastChoices.get(guide.id) ?? []);
  useEffect(() => void lastChoices.set(guide.id, choices), [guide.id, choices]);
  const { answered, node } = follow(guide, choices);
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that was pressed is gone, so the keyboard needs a new place.
  useEffect(() => heading.current?.focus(), [choices]);
  if (!node) return null;
  const see = 'see' in node ? node.see : [];
  return (
    <>
      <section className="card stack loose">
        <h2>{guide.title[language]}</h2>
        {answered.map(({ ask, label }, index) => (
          <div key={index} className="row ask-answered">
            <p className="grow">
              <span className="soft">{ask[language]}</span> <b>{label[language]}</b>
            </p>
            <button className="ask-link" onClick={() => setChoices(choices.slice(0, index))}>
              {word('guide.change')}
            </button>
          </div>
        ))}
        <h3 ref={heading} tabIndex={-1}>
          {('ask' in node ? node.ask : node.title)[language]}
        </h3>
        {'ask' in node ? (
          <div className="stack">
            {node.answers.map(({ label }, index) => (
              <button
                key={index}
                className="button ask-choice"
                onClick={() => setChoices([...choices, index])}
              >
                {label[language]}
              </button>
            ))}
          </div>
        ) : (
          <Steps steps={node.steps} />
        )}
      </section>
      {see.length > 0 && (
        <Fetched load={loadContents}>
          {({ guides }) => (
            <GuideLinks heading={word('guide.see')} guides={guides.filter(({ id }) => see.includes(id))} />
          )}
        </Fetched>
      )}
    </>
  );
}

function Steps({ steps }: { steps: Ending['steps'] }) {
  const word = useWord();
  const language = useLanguage();
  return (
    <ol className="ask-steps">
      {steps.map(({ text, articles, say, order }, index) => (
        <li key={index}>
          <div className="stack">
            <p>{text[language]}</p>
            {say && (
              <p className="callout" lang="cs">
                <q>{say}</q>
              </p>
            )}
            <div className="row wrap">
              {order && (
                <span className="badge" data-tone="warn">
                  {word('guide.order', { order })}
                </span>
              )}
              {articles.map((article) => (
                <PlaceLink
                  key={article}
                  to={{ view: 'answer', key: word('ask.articles', { list: article }) }}
                >
                  <Citation of={{ articles: [article] }} />
                </PlaceLink>
              ))}
            </div>
          </div>
        </li>
      ))}
    </ol>
  );
}
