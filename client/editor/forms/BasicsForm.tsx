import { useTranslation } from 'react-i18next';
import { LANGUAGES } from '../../../machines/common/text.ts';
import { useWords } from '../../app/useWords.ts';
import { postName } from '../../connection/names.ts';
import { changed, entryOf, numberIn, textIn, timeIn } from '../../script/entries.ts';
import { CheckField, NumberField, SelectField, TextField } from '../../ui/Fields.tsx';
import type { FormProps } from '../document.ts';

export function BasicsForm({ data, briefing, change }: FormProps) {
  const { t } = useTranslation();
  const word = useWords('teaching');
  const suggested = entryOf(data.suggested);
  const delays = entryOf(data.randomDelays);
  const suggest = (key: string, fallback: string) => ({
    value: textIn(suggested[key]) || fallback,
    onChange: (value: string) => change({ suggested: changed(suggested, { [key]: value }) }),
  });
  const delay = (chance = 0, upTo = 0) => change({ randomDelays: chance > 0 ? { chance, upTo } : undefined });
  const chance = numberIn(delays.chance);

  /** A text that is the same in both languages has not been translated, so the other follows it. */
  function write(key: string, language: string, value: string) {
    const text = entryOf(data[key]);
    change({
      [key]:
        text.cs === text.en && language === 'cs' ? { cs: value, en: value } : { ...text, [language]: value },
    });
  }

  return (
    <div className="stack loose padded">
      {['title', 'summary'].map((key) => (
        <div key={key} className="fields">
          {LANGUAGES.map((language) => (
            <TextField
              key={language}
              label={word(`editor.${key}.${language}`)}
              lang={language}
              value={textIn(entryOf(data[key])[language])}
              onChange={(value) => write(key, language, value)}
            />
          ))}
        </div>
      ))}
      <div className="fields">
        {['start', 'end'].map((key) => (
          <TextField
            key={key}
            label={word(`editor.${key}`)}
            value={timeIn(data[key])}
            onChange={(time) => change({ [key]: time })}
          />
        ))}
      </div>
      <div className="fields">
        <SelectField
          label={word('editor.post')}
          {...suggest('post', '')}
          options={briefing.posts.map((post) => ({ value: post.id, label: postName(post) }))}
        />
        <SelectField
          label={t('setup.mode')}
          {...suggest('mode', 'practice')}
          options={['guided', 'practice', 'exam'].map((mode) => ({ value: mode, label: t(`mode.${mode}`) }))}
        />
        <SelectField
          label={t('register.title')}
          {...suggest('register', 'automatic')}
          options={['automatic', 'manual'].map((mode) => ({ value: mode, label: t(`registerMode.${mode}`) }))}
        />
      </div>
      <div className="fields">
        <NumberField
          label={word('editor.delayChance')}
          value={chance && Math.round(chance * 100)}
          onChange={(percent = 0) => delay(percent / 100, numberIn(delays.upTo) ?? 5)}
        />
        <NumberField
          label={word('editor.delayUpTo')}
          disabled={!chance}
          value={numberIn(delays.upTo)}
          onChange={(minutes) => delay(chance, minutes)}
        />
      </div>
      <CheckField
        label={word('editor.handover')}
        value={data.handover !== false}
        onChange={(handover) => change({ handover })}
      />
    </div>
  );
}
