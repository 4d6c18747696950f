import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import type { PlaceName } from '../../machines/phrases/message.ts';
import { readPhrasebook } from '../../machines/phrases/phrasebook.ts';

const folder = new URL('../../content/phrases/', import.meta.url);

export const documents = readdirSync(folder)
  .sort()
  .map((file): unknown => parse(readFileSync(new URL(file, folder), 'utf8')));

const checked = readPhrasebook(documents);
if (!checked.ok) throw new Error(JSON.stringify(checked.problems, null, 2));
export const book = checked.value;

export const places: PlaceName[] = [
  'Amalín/Amalína/Amalíně',
  'Anín/Anína/Aníně',
  'Blansko/Blanska/Blansku',
  'Blata/Blat/Blatech',
  'Brno-Královo Pole/Brna-Králova Pole/Brně-Králově Poli',
  'Choceň/Chocně/Chocni',
  'Dobronín/Dobronína/Dobroníně',
  'Doňov/Doňova/Doňově',
  'Jarošov/Jarošova/Jarošově',
  'Jihlávka/Jihlávky/Jihlávce',
  'Kamenná/Kamenné/Kamenné',
  'Karlštejn/Karlštejna/Karlštejně',
  'Kladno/Kladna/Kladně',
  'Kostelec/Kostelce/Kostelci',
  'Kozlov/Kozlova/Kozlově',
  'Krahulov/Krahulova/Krahulově',
  'Krnov/Krnova/Krnově',
  'Kyjov/Kyjova/Kyjově',
  'Město/Města/Městě',
  'Okříšky/Okříšek/Okříškách',
  'Plánice/Plánice/Plánici',
  'Podlešín/Podlešína/Podlešíně',
  'Popelín/Popelína/Popelíně',
  'Rantířov/Rantířova/Rantířově',
  'Rokycany/Rokycan/Rokycanech',
  'Stochov/Stochova/Stochově',
  'Šlapánov/Šlapánova/Šlapánově',
  'Ústí nad Labem/Ústí nad Labem/Ústí nad Labem',
  'Veselí/Veselí/Veselí',
].map((forms) => {
  const [name = '', genitive = '', locative = ''] = forms.split('/');
  return { name, genitive, locative };
});

export const posts = ['Dobříkov', 'Sruby', '280', 'Most II', 'Kamenná'];

export const line = { places, posts };
