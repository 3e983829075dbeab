// The buttons and forms of the device page, whose data-do names their command, and its layout.
(() => {
  'use strict';
  const sheet = window.deviceSheet;
  const { edits, on } = sheet;

  /** Focuses the row that now stands at a position, after the one that stood there has gone. */
  sheet.focusNear = (position, column) => sheet.focusCell(sheet.modeRows()[position] ?? sheet.modeRows().at(-1), column);

  sheet.afterRedraw = () => {
    sheet.drawPanel();
    // Once shown, the column stays: it must not vanish under someone who is typing down it.
    if (document.querySelector('#grid.own-distances')) showDistances();
    document.title = sheet.shown().title;
    // After the frame that shows the new figures.
    requestAnimationFrame(() => setTimeout(Farfield.drawCharts));
    fitGrid();
  };

  function focusAfter(command, reply, position, column) {
    const radio = [...document.querySelectorAll('#grid tbody')].find((each) => each.dataset.radio === reply.radio);
    if (command === 'add-radio') sheet.focusCell(radio?.querySelector('.new'), 'name');
    else if (command === 'duplicate-mode' && position >= 0) sheet.focusNear(position + 1, column);
    else if (command.startsWith('remove-mode') && position >= 0) sheet.focusNear(position, column);
  }

  /** Carries out a command for an element, which gives its address unless a function does. */
  sheet.act = (source, given, label, addressNow = () => sheet.addressOf(source)) => {
    const controls = source.matches('form') ? sheet.controlsIn(source).filter((each) => !each.disabled) : [];
    const fields = { ...Object.fromEntries(controls.map((control) => [control.name, sheet.valueOf(control)])), ...given };
    const asSeen = { version: sheet.shown().version, ...addressNow() };
    const { changesByOthers } = sheet;
    const column = document.activeElement.closest('tr.mode') ? document.activeElement.name || 'name' : 'name';
    const resume = sheet.awaitReply();
    let position;
    let answer;
    sheet.enqueue({
      label,
      fields() {
        position = sheet.modeRows().indexOf(source.closest('tr'));
        if (source.isConnected && !source.closest('[data-pending]')) {
          // If someone else's change has come in meanwhile, the action still means what the user was looking at.
          return { ...fields, ...(changesByOthers === sheet.changesByOthers ? addressNow() : asSeen) };
        }
        sheet.tell(`"${label}" was not carried out, because its row ${source.isConnected ? 'is not saved' : 'has gone'}.`);
        return null;
      },
      saved(reply) {
        answer = reply;
        controls.forEach(sheet.revert);
        if (source.closest('[data-closes], [data-picks]')) sheet.close();
        if (fields.command.startsWith('remove-')) sheet.toast(`Done: ${label}. Ctrl+Z undoes it.`);
      },
      refused(reply) {
        controls.filter((control) => edits.has(control)).forEach((control) => edits.set(control, {}));
        const culprit = controls.find((control) => control.name === reply.field);
        const nothing = { paste: 'Nothing was pasted. ', fill: 'Nothing was changed. ' }[fields.command] ?? '';
        if (culprit) edits.set(culprit, { problem: sheet.sentence(reply.message) });
        else sheet.tell(nothing + sheet.sentence(reply.message));
        sheet.redrawing = true;
        culprit?.focus();
        sheet.redrawing = false;
      },
      ended: (worked) => resume(worked, () => focusAfter(fields.command, answer, position, column)),
    });
  };

  function act(source) {
    const named = source.matches('form') ? source.querySelector('button:not([type="button"])') : source;
    // A fresh attempt replaces the notice about the last one, unless that asks for a choice.
    if (!sheet.heldCells().length && !sheet.busy) sheet.dismiss();
    const value = named.name ? { [named.name]: named.value } : {};
    sheet.act(source, { command: source.dataset.do, ...value }, named.getAttribute('aria-label') ?? named.textContent.trim());
  }

  function show(view) {
    Object.assign(sheet.view, view);
    const address = new URL(location.href);
    Object.entries(view).forEach(([name, value]) => address.searchParams.set(name, value));
    history.replaceState(null, '', address);
    sheet.redraw();
  }

  function showDistances() {
    document.getElementById('device').classList.add('distances');
  }

  on('click', ':is(button, a)[data-do]', (button, event) => {
    event.preventDefault();
    if (event.detail < 2) act(button);
  });
  on('change', '#view-market', (select) => show({ viewMarket: select.value }));

  on('click', '#show-distances', () => {
    showDistances();
    fitGrid();
    document.querySelector('#grid [name="distance"]:enabled')?.focus();
  });

  on('click', '[data-view]', (link, event) => {
    event.preventDefault();
    show({ view: link.dataset.view });
  });

  on('submit', 'form', (form, event) => {
    event.preventDefault();
    if (form.dataset.do) act(form);
  });

  // A link clicked straight after typing waits for that edit, so that the next page or the export includes it.
  document.addEventListener('click', (event) => {
    const link = event.target.closest('a[href]:not([href^="#"])');
    if (!link || !sheet.saving() || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    sheet.afterSaving(() => location.assign(link.href));
  });

  window.addEventListener('beforeunload', (event) => {
    if (sheet.saving() || sheet.unsavedCells().length) event.preventDefault();
  });

  // The Back button may bring the page out of the browser's cache, with old figures.
  window.addEventListener('pageshow', (event) => event.persisted && location.reload());

  // A grid that fits scrolls with the page, its headings held under the verdicts. A wider one first drops the limits,
  // which the working still gives, and then scrolls in its own box with the names held at its left.
  let fitted = '';
  function fitGrid() {
    const size = (id) => document.getElementById(id).getBoundingClientRect();
    const { classList, style } = document.documentElement;
    const fits = () => size('grid').width <= size('grid-scroll').width + 1;
    requestAnimationFrame(() => {
      const layout = [window.innerWidth, sheet.shown().markets, document.getElementById('device').className].join();
      if (layout !== fitted) classList.remove('grid-tight');
      const tight = !fits();
      // Together, since each restyles the whole grid.
      style.setProperty('--verdicts', `${size('verdicts').height}px`);
      if (tight) classList.add('grid-tight');
      fitted = layout;
      classList.toggle('grid-fits', fits());
    });
  }

  document.addEventListener('DOMContentLoaded', () => {
    sheet.controlsIn(document.getElementById('sheet')).forEach(sheet.revert);
    if (document.querySelector('#grid.own-distances')) showDistances();
    sheet.drawMarks();
    const resized = new ResizeObserver(fitGrid);
    ['verdicts', 'grid-scroll'].forEach((id) => resized.observe(document.getElementById(id)));
  });
})();
