import { BookOpen, Gauge, GraduationCap, Presentation } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { paths } from '../app/paths.ts';

const DOORS = [
  { name: 'study', to: paths.study, Icon: GraduationCap },
  { name: 'ask', to: paths.ask, Icon: BookOpen },
  { name: 'school', to: paths.school, Icon: Presentation },
  { name: 'workbench', to: paths.workbench, Icon: Gauge },
];

/** The ways to all that is not a shift. */
export function Doors() {
  const { t } = useTranslation();
  return (
    <nav className="doors">
      {DOORS.map(({ name, to, Icon }) => (
        <Link key={name} className="card stack" to={to}>
          <h2 className="row">
            <Icon /> {t(`doors.${name}.title`)}
          </h2>
          <p className="soft small">{t(`doors.${name}.text`)}</p>
        </Link>
      ))}
    </nav>
  );
}
