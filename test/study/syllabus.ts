import { loadLibrary } from '../../server/content/library.ts';
import { loadSyllabus } from '../../server/study/syllabus.ts';

export const library = await loadLibrary();
export const { bank, topics, jobs } = await loadSyllabus(library);
