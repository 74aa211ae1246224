// Tells a screen reader what has changed on the page.
export function say(text) {
  const spoken = document.getElementById('spoken');
  if (spoken.textContent !== text) spoken.textContent = text;
}

export function showTrouble(text) {
  const banner = document.getElementById('offline');
  banner.textContent = text;
  banner.hidden = !text;
}

export const NO_ANSWER = 'RoomPlan is not answering. Its plan service may be down; try again in a moment.';
