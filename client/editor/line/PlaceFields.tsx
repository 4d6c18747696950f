import { suggestCaseForms } from '../../../machines/editor/case-forms.ts';
import type { PlaceName } from '../../../machines/phrases/message.ts';
import { useWords } from '../../app/useWords.ts';
import { TextField } from '../../ui/Fields.tsx';

/** Typing the name suggests its cases afresh; each can then be corrected. */
export function PlaceFields({
  label,
  place,
  onChange,
}: {
  label: string;
  place: PlaceName;
  onChange: (place: PlaceName) => void;
}) {
  const word = useWords('teaching');
  return (
    <div className="fields place-fields">
      <TextField
        label={label}
        lang="cs"
        maxLength={60}
        value={place.name}
        onChange={(name) => onChange(suggestCaseForms(name))}
      />
      {(['genitive', 'dative', 'locative'] as const).map((inCase) => (
        <TextField
          key={inCase}
          label={word(`line.${inCase}`)}
          lang="cs"
          maxLength={60}
          value={place[inCase] ?? ''}
          onChange={(form) => onChange({ ...place, [inCase]: form })}
        />
      ))}
    </div>
  );
}
