// An action such as adding a radio, duplicating a row or undoing decides where the next keys belong, and only its reply
// tells. Until then they are kept here, in order, and afterwards played into the page as if the reply had been instant.
(() => {
  'use strict';
  const sheet = window.deviceSheet;
  const EDITING = { Backspace: 'delete', Delete: 'forwardDelete' };
  const KEYS = /^(.|Enter|Tab|Escape|Backspace|Delete|F2|Home|End|Arrow\w+)$/u;
  let wait = null;
  let kept = [];
  let playing = false;

  /** Keeps keys until the function that it returns is called, with whether the action worked and where focus goes. */
  sheet.awaitReply = () => {
    const mine = (wait = { origin: document.activeElement });
    return (worked, placeFocus) => {
      if (wait !== mine) return;
      wait = null;
      if (!worked) {
        const typed = kept.splice(0).map(spelling).join('').trim();
        if (typed) sheet.tell(`What you typed after that was not entered: ${typed}`);
        return;
      }
      whilePlaying(() => {
        if (mine.origin.isConnected && mine.origin !== document.activeElement) mine.origin.focus();
        placeFocus?.();
        while (kept.length && !wait) play(kept.shift());
      });
    };
  };

  function whilePlaying(action) {
    playing = true;
    try {
      action();
    } finally {
      playing = false;
    }
  }

  function spelling({ text, pasted, key }) {
    if (!key) return text ?? pasted ?? ' ';
    if (key.ctrlKey || key.metaKey) return '';
    return { Tab: ' | ', Enter: '\n' }[key.key] ?? ([...key.key].length === 1 ? key.key : '');
  }

  const insert = (text) => document.execCommand('insertText', false, text);

  function play(entry) {
    const target = document.activeElement;
    if ('focus' in entry) {
      target.blur();
      entry.focus?.focus();
    } else if (entry.click) {
      entry.click.click();
    } else if (entry.key) {
      const event = new KeyboardEvent('keydown', { ...entry.key, bubbles: true, cancelable: true });
      if (target.dispatchEvent(event)) asTheBrowserWould(target, entry.key);
    } else if (entry.pasted === undefined || !sheet.paste(target, entry.pasted)) {
      insert(entry.text ?? entry.pasted.trim());
    }
  }

  /** A played key has no effect of its own. */
  function asTheBrowserWould(target, { key, shiftKey, ctrlKey, metaKey, altKey }) {
    const back = ['ArrowLeft', 'Home'].includes(key);
    if ((ctrlKey || metaKey) && !altKey) {
      if (key === 'a') target.select?.();
    } else if (key === 'Tab') {
      const stops = [...document.querySelectorAll('a[href], button, input, select')]
        .filter((each) => each === target || (each.tabIndex >= 0 && !each.disabled && each.offsetParent !== null));
      const next = stops[stops.indexOf(target) + (shiftKey ? -1 : 1)];
      next?.focus();
      next?.select?.();
    } else if (key === 'Enter') {
      if (target.matches('button')) target.click();
      else if (target.form?.dataset.do) target.form.requestSubmit();
    } else if (key in EDITING) {
      document.execCommand(EDITING[key]);
    } else if (back || ['ArrowRight', 'End'].includes(key)) {
      getSelection().modify(shiftKey ? 'extend' : 'move', back ? 'backward' : 'forward',
        key.startsWith('Arrow') ? 'character' : 'lineboundary');
    } else if ([...key].length === 1) {
      insert(key);
    }
  }

  function keep(type, entryOf) {
    window.addEventListener(type, (event) => {
      const entry = wait && !playing && entryOf(event);
      if (!entry) return;
      kept.push(entry);
      event.preventDefault();
      event.stopImmediatePropagation();
    }, true);
  }

  keep('keydown', ({ key, shiftKey, ctrlKey, metaKey, altKey, isComposing }) => {
    const browsers = (ctrlKey || metaKey) && !altKey && !/^([adyz]|Arrow\w+)$/i.test(key);
    return KEYS.test(key) && !browsers && !isComposing && { key: { key, shiftKey, ctrlKey, metaKey, altKey } };
  });
  keep('beforeinput', (event) => event.cancelable && event.inputType === 'insertText' && { text: event.data });
  keep('click', ({ target }) => kept.length && target.closest('button, a, label') && { click: target });
  keep('paste', (event) => ({ pasted: event.clipboardData.getData('text/plain') }));

  // A user who points at another place has said where the next keys go.
  function pointAt(element) {
    if (!wait || playing || sheet.redrawing) return;
    if (kept.length || element === wait.origin) kept.push({ focus: element });
    else wait = null;
  }

  window.addEventListener('focusin', (event) => event.relatedTarget && pointAt(event.target), true);
  window.addEventListener('pointerdown', (event) => pointAt(event.target.closest('input, select, button, a')), true);
})();
