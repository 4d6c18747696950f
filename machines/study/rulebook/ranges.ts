/** `1–5, 7, 9–10`, from rising numbers. */
export function formatRanges(numbers: readonly number[]): string {
  return numbers
    .map((number, index) => {
      const continues = numbers[index - 1] === number - 1;
      if (continues) return numbers[index + 1] === number + 1 ? '' : `–${number}`;
      return index === 0 ? String(number) : `, ${number}`;
    })
    .join('');
}
