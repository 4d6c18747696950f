import { useWords } from '../app/useWords.ts';

export const useWord = () => useWords('assistant');
