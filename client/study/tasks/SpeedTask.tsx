import { HAZARD_NAMES } from '../../../machines/etcs/hazard-names.ts';
import { useLanguage } from '../../app/language.ts';
import { useWords } from '../../app/useWords.ts';
import { Options } from './Options.tsx';
import type { TaskProps } from './props.ts';

export function SpeedTask({ prompt: { rules, signal, speeds }, ...answer }: TaskProps<'release-speed'>) {
  const word = useWords('study');
  const language = useLanguage();
  const facts = [
    [word('speed.rules'), word(`speed.${rules}`)],
    [word('speed.signal'), signal.name],
    ...signal.hazards.flatMap(({ type, distance, routeSpeed }) => [
      [word('speed.hazard'), word('speed.beyond', { hazard: HAZARD_NAMES[type][language], distance })],
      ...(routeSpeed ? [[word('speed.route'), `${routeSpeed} km/h`]] : []),
    ]),
    [
      word('speed.gradient'),
      word(`speed.${Math.sign(signal.gradient ?? 0)}`, { gradient: Math.abs(signal.gradient ?? 0) }),
    ],
    [word('speed.shift'), word(signal.allowShift ? 'speed.allowed' : 'speed.forbidden')],
  ];
  return (
    <>
      <dl className="task-facts">
        {facts.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <Options legend={word('speed.ask')} options={speeds.map((speed) => `${speed} km/h`)} {...answer} />
    </>
  );
}
