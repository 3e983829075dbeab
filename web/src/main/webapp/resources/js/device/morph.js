// Makes the page match the server's newer markup by changing only what differs, so that focus, the caret and
// half-typed text survive a redraw.
(() => {
  'use strict';
  const sheet = (window.deviceSheet ??= {});

  const isControl = (node) => node.matches('input, select');
  const isPending = (node) => node.dataset?.pending !== undefined;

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

  /** For each wanted child, the shown one that becomes it: by id, or else the next of its kind. */
  function pair(shown, wanted, renamed) {
    const wantedIds = new Set(wanted.map((node) => node.id));
    const byId = new Map();
    const inOrder = new Map();
    const kind = (node) => node.nodeName + (node.id ? '#' : '');
    for (const node of shown) {
      if (node.id && wantedIds.has(node.id)) {
        byId.set(node.id, node);
      } else if (!node.id || renamed) {
        if (!inOrder.has(kind(node))) inOrder.set(kind(node), []);
        inOrder.get(kind(node)).push(node);
      }
    }
    return wanted.map((node) => byId.get(node.id) ?? inOrder.get(kind(node))?.shift());
  }

  function morphChildren(parent, source, options) {
    const shown = [...parent.childNodes].filter((node) => !isPending(node));
    const wanted = [...source.childNodes];
    const partners = pair(shown, wanted, options.renamed);
    const staying = new Set(partners);
    shown.filter((node) => !staying.has(node)).forEach((node) => node.remove());
    let cursor = parent.firstChild;
    wanted.forEach((node, index) => {
      const partner = partners[index];
      // Moving an element takes its focus away, so it is text that gives way.
      while (partner?.nodeType === Node.ELEMENT_NODE && cursor && cursor !== partner
          && (cursor.nodeType === Node.TEXT_NODE || isPending(cursor))) {
        const passed = cursor;
        cursor = cursor.nextSibling;
        if (!isPending(passed)) passed.remove();
      }
      if (partner && partner === cursor) {
        cursor = cursor.nextSibling;
      } else {
        parent.insertBefore(partner ?? node, cursor);
      }
      if (partner) morph(partner, node, options);
    });
  }

  function morph(shown, wanted, options) {
    if (shown.nodeType !== Node.ELEMENT_NODE) {
      if (shown.nodeValue !== wanted.nodeValue) shown.nodeValue = wanted.nodeValue;
    } else if (!wanted.matches('[data-kept], [data-local]')) {
      const typed = isControl(shown) && options.isEdited(shown) ? sheet.valueOf(shown) : null;
      copyAttributes(shown, wanted);
      morphChildren(shown, wanted, options);
      if (isControl(shown)) sheet.setValue(shown, typed ?? sheet.savedValue(shown));
    }
  }

  /**
   * options.isEdited(control) says whose value to leave alone. With options.renamed, an element whose id is gone
   * becomes its sibling with a new id; that is safe only after the user's own rename.
   */
  sheet.morph = (shown, wanted, options) => {
    const focused = document.activeElement;
    morphChildren(shown, wanted, options);
    if (focused !== document.activeElement && focused.isConnected) focused.focus();
  };
})();
