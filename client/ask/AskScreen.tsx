export function AskScreen() {
  return null;
}
