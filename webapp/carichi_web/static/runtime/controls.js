// The live state of form controls. It follows their HTML, except where an edit is unanswered.

export const CONTROLS = "input, select, textarea";

// Control -> number of the event that reported its latest edit.
const unanswered = new Map();

export const edited = (control, eventNumber) => void unanswered.set(control, eventNumber);

// Returns the controls whose latest edit is among the events answered so far.
export function releaseAnswered(lastAnswered) {
  const released = [...unanswered.keys()].filter((item) => unanswered.get(item) <= lastAnswered);
  for (const control of released) unanswered.delete(control);
  return released.flatMap(withGroup);
}

// Returns the protected controls with their states, to be put back after a morph.
export function protectedStates() {
  const controls = [...unanswered.keys()].flatMap(withGroup);
  return new Map(controls.map((control) => [control, liveState(control)]));
}

// Checking one radio button is an edit of all that share its name.
const withGroup = (control) =>
  control.type === "radio" && control.name ? [...document.getElementsByName(control.name)] : [control];

const isCheckable = ({ type }) => type === "checkbox" || type === "radio";

function liveState(control) {
  if (control.options) return [...control.selectedOptions].map((option) => option.value);
  return isCheckable(control) ? control.checked : control.value;
}

function htmlState(control) {
  if (!control.options) return isCheckable(control) ? control.defaultChecked : control.defaultValue;
  const selected = [...control.options].filter((option) => option.defaultSelected);
  if (!selected.length && !control.multiple && control.length) selected.push(control.options[0]);
  return selected.map((option) => option.value);
}

// Writes only what differs: setting a value moves the caret and ends a composition.
export function setState(control, state = htmlState(control)) {
  if (control.options) {
    for (const option of control.options) {
      if (option.selected !== state.includes(option.value)) option.selected = !option.selected;
    }
  } else if (isCheckable(control)) {
    control.checked = state;
  } else if (control.type !== "file" && control.value !== state) {
    const { selectionStart, selectionEnd, value } = control;
    control.value = state;
    // A caret at the end stays at the end.
    if (control === document.activeElement && selectionStart !== null && selectionStart < value.length) {
      control.setSelectionRange(selectionStart, selectionEnd);
    }
  }
}
