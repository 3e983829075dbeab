// Makes the page match the server's newer markup by changing only what differs, so that focus, the caret and
// half-typed text survive a redraw. The markup steers it:
//   data-kept     the server left this out, because the page already shows it under that data-digest
//   data-local    the browser owns this element
//   data-widgets  PrimeFaces owns what is inside, so it is replaced whole, and only when its digest changes
//   data-pending  a row that the server does not have yet
(() => {
  'use strict';
  const sheet = (window.deviceSheet ??= {});

  const isElement = (node) => node.nodeType === Node.ELEMENT_NODE;
  const isControl = (node) => node.matches('input, select');
  const isPending = (node) => node.dataset?.pending !== undefined;

  /** Rows and radios are told apart by their names, which a rename changes before the redraw. */
  const keyOf = (node) => (node.matches('#grid tbody, #grid tr')
    ? node.dataset.mode ?? node.dataset.radio ?? '' : node.id);

  /** The value that the server last gave a control. */
  sheet.savedValue = (control) => {
    if (control.type === 'checkbox') return String(control.defaultChecked);
    if (control.tagName === 'SELECT') return (control.querySelector('[selected]') ?? control.options[0])?.value ?? '';
    return control.defaultValue;
  };

  sheet.valueOf = (control) => (control.type === 'checkbox' ? String(control.checked) : control.value);

  sheet.setValue = (control, value) => {
    if (sheet.valueOf(control) === value) return;
    if (control.type === 'checkbox') {
      control.checked = value === 'true';
      return;
    }
    const allSelected = control.selectionStart === 0 && control.selectionEnd === control.value.length;
    control.value = value;
    if (allSelected && control === document.activeElement) control.select();
  };

  function copyAttributes(shown, wanted) {
    for (const { name } of [...shown.attributes]) {
      if (name !== 'open' && !wanted.hasAttribute(name)) shown.removeAttribute(name);
    }
    for (const { name, value } of wanted.attributes) {
      if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
    }
  }

  /** For each wanted child, the shown one that becomes it: the one with its key, or with none, the next of its kind. */
  function pair(shown, wanted) {
    const slot = (node) => (isElement(node)
      ? `${node.nodeName} ${node.hasAttribute('data-mode') ? 'mode' : node.getAttribute('data-edit')} ${keyOf(node)}` : node.nodeName);
    const waiting = new Map();
    for (const node of shown) {
      const key = slot(node);
      if (!waiting.has(key)) waiting.set(key, []);
      waiting.get(key).push(node);
    }
    return wanted.map((node) => waiting.get(slot(node))?.shift());
  }

  function morphChildren(parent, source, run) {
    const shown = [...parent.childNodes].filter((node) => !isPending(node));
    const wanted = [...source.childNodes];
    const partners = pair(shown, wanted);
    const staying = new Set(partners);
    shown.filter((node) => !staying.has(node)).forEach((node) => node.remove());
    let cursor = parent.firstChild;
    wanted.forEach((node, index) => {
      const partner = partners[index];
      // Text gives way, so that an element moves only when the order has really changed.
      while (partner && isElement(partner) && cursor && cursor !== partner && (!isElement(cursor) || isPending(cursor))) {
        const passed = cursor;
        cursor = cursor.nextSibling;
        if (!isPending(passed)) passed.remove();
      }
      if (partner && partner === cursor) {
        cursor = cursor.nextSibling;
      } else {
        parent.insertBefore(partner ?? node, cursor);
      }
      if (partner) {
        morph(partner, node, run);
      } else if (isElement(node)) {
        run.changed.push(node);
        run.incomplete ||= node.matches('[data-kept]') || node.querySelector('[data-kept]') !== null;
      }
    });
  }

  /** A control shows its saved value, unless the user's edit of it is still open. */
  function settle(control, before, run) {
    sheet.setValue(control, sheet.edits.has(control) ? before : sheet.savedValue(control));
    if (sheet.valueOf(control) !== before) run.changed.push(control);
  }

  function morph(shown, wanted, run) {
    if (!isElement(shown)) {
      if (shown.nodeValue !== wanted.nodeValue) shown.nodeValue = wanted.nodeValue;
    } else if (wanted.matches('[data-kept]')) {
      if (shown.dataset.digest === wanted.dataset.digest) return;
      delete shown.dataset.digest;
      run.incomplete = true;
    } else if (wanted.matches('[data-widgets]')) {
      if (shown.dataset.digest !== wanted.dataset.digest) run.islands.push([shown, wanted.innerHTML]);
      copyAttributes(shown, wanted);
    } else if (wanted.matches('figure.chart')) {
      copyAttributes(shown, wanted);
    } else if (!isControl(shown) && shown.isEqualNode(wanted)) {
      // Equal markup leaves only what was typed to put right.
      [...shown.querySelectorAll('input, select')].filter((control) => !control.closest('[data-local], [data-widgets]'))
        .forEach((control) => settle(control, sheet.valueOf(control), run));
    } else if (!wanted.matches('[data-local]')) {
      const before = isControl(shown) ? sheet.valueOf(shown) : null;
      copyAttributes(shown, wanted);
      morphChildren(shown, wanted, run);
      if (before !== null) settle(shown, before, run);
    }
  }

  /** Gives the elements that are new or took another value, and whether it takes a second redraw to be complete. */
  sheet.morph = (shown, wanted) => {
    const run = { changed: [], islands: [], incomplete: false };
    const focused = document.activeElement;
    // Moving a row takes its focus away for a moment, and that is not the user leaving the cell.
    sheet.redrawing = true;
    try {
      morphChildren(shown, wanted, run);
      if (focused !== document.activeElement && focused.isConnected) focused.focus({ preventScroll: true });
      // jQuery runs the scripts that start the widgets.
      run.islands.forEach(([island, markup]) => jQuery(island).html(markup));
    } finally {
      sheet.redrawing = false;
    }
    if (run.incomplete) shown.querySelectorAll('[data-kept]').forEach((stub) => stub.remove());
    return run;
  };

  const inputsOf = (row, ignored) => Object.fromEntries(sheet.controlsIn(row)
    .filter((cell) => cell.name !== 'name' && !ignored.has(cell)).map((cell) => [cell.name, sheet.savedValue(cell)]));
  const modesOf = (radio) => [...radio.querySelectorAll('[data-mode]')].map((row) => row.dataset.mode).join('\n');

  function follow(shown, wanted, key, same) {
    const [had, has] = [shown, wanted].map((list) => new Set(list.map((each) => each.dataset[key])));
    const added = wanted.filter((each) => !had.has(each.dataset[key]));
    for (const gone of shown.filter((each) => !has.has(each.dataset[key]))) {
      const index = added.findIndex((each) => same(gone, each));
      if (index >= 0) gone.dataset[key] = added.splice(index, 1)[0].dataset[key];
    }
  }

  /** Keeps a row that someone else has renamed. Only one that is otherwise the same counts: any other may be a new row. */
  sheet.followRenames = (page, justSaved) => {
    const radios = (root) => [...root.querySelectorAll('#grid tbody')];
    const rows = (radio) => [...radio?.querySelectorAll('[data-mode]') ?? []];
    follow(radios(document), radios(page), 'radio', (gone, added) => modesOf(gone) === modesOf(added));
    for (const radio of radios(document)) {
      const wanted = radios(page).find((each) => each.dataset.radio === radio.dataset.radio);
      follow(rows(radio), rows(wanted), 'mode', (gone, added) => {
        const now = inputsOf(added, justSaved);
        return Object.entries(inputsOf(gone, justSaved)).every(([name, value]) => now[name] === value);
      });
    }
  };
})();
