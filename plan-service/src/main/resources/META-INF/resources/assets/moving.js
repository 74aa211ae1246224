// Moving course dates on the grid, by mouse or keyboard, and keeping the grid's place when it is redrawn.
import { Move } from './move.js';
import { say } from './speech.js';

const DRAG_FROM_PIXELS = 5;
const EDGE_PIXELS = 56;

let move = null;
let pressed = null;
let pointer = null;
let place = null;

const grid = () => document.getElementById('grid');
const movable = (element) => (document.getElementById('move') ? element.closest?.('[data-date]') : null);

function cancel() {
  move?.end();
  move = pressed = pointer = null;
}

function drop() {
  move.drop();
  move = pressed = pointer = null;
}

function follow() {
  move.aim(document.elementFromPoint(pointer.x, pointer.y)?.closest('[data-room]') ?? null);
  move.labelAt(pointer.x, pointer.y);
}

function scrollAtEdges() {
  if (!pointer) return;
  const { top, bottom, right } = grid().getBoundingClientRect();
  const past = Math.max(0, pointer.y - bottom + EDGE_PIXELS / 2) + Math.min(0, pointer.y - top - EDGE_PIXELS / 2);
  if (past && pointer.x < right) {
    grid().scrollTop += past / 3;
    follow();
  }
  requestAnimationFrame(scrollAtEdges);
}

// A finger scrolls the grid. It moves a course date with the buttons in the details.
document.addEventListener('pointerdown', (event) => {
  cancel();
  const source = event.button === 0 && event.pointerType !== 'touch' && movable(event.target);
  if (source) pressed = { source, x: event.clientX, y: event.clientY };
});

document.addEventListener('pointermove', ({ clientX: x, clientY: y }) => {
  if (!pressed || (!move && Math.hypot(x - pressed.x, y - pressed.y) < DRAG_FROM_PIXELS)) return;
  pointer = { x, y };
  if (!move) {
    move = new Move(pressed.source);
    requestAnimationFrame(scrollAtEdges);
  }
  follow();
});

document.addEventListener('pointerup', () => (pointer ? drop() : (pressed = null)));
document.addEventListener('pointercancel', cancel);

document.addEventListener('keydown', (event) => {
  const steps = { ArrowDown: 1, ArrowUp: -1 };
  const current = move;
  if (!current) {
    const plainM = event.key.toLowerCase() === 'm' && !event.ctrlKey && !event.metaKey && !event.altKey;
    const source = plainM && movable(event.target);
    if (!source) return;
    move = new Move(source);
    move.labelAt(source.getBoundingClientRect().right, source.getBoundingClientRect().top);
    move.ready.then(() => say('Choose a room with the up and down arrows. Enter moves it there, and Escape cancels.'));
  } else if (event.key in steps) {
    current.ready.then(() => current.step(steps[event.key]));
  } else if (event.key === 'Enter') {
    drop();
  } else if (event.key === 'Escape' || event.key === 'Tab') {
    cancel();
    return say('Not moved.');
  }
  event.preventDefault();
});

function showSelected() {
  grid().querySelector('.selected')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  // On a phone the details stand above the grid.
  if (innerWidth <= 860 && document.querySelector('.inspection')) document.getElementById('side').scrollIntoView();
}

document.addEventListener('htmx:beforeSwap', ({ detail }) => {
  if (detail.target.id !== 'workspace') return;
  cancel();
  place = { scene: grid().dataset.scene, top: grid().scrollTop, left: grid().scrollLeft };
});

document.addEventListener('htmx:afterSwap', ({ detail }) => {
  if (detail.target.id !== 'workspace') return;
  if (grid().dataset.scene === place.scene) grid().scrollTo(place.left, place.top);
  showSelected();
  if (document.activeElement === document.body) document.getElementById('side').focus({ preventScroll: true });
});

showSelected();
