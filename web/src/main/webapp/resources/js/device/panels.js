// The dialog of the device page. A button's data-open names the panel that the server draws into it.
(() => {
  'use strict';
  const sheet = window.deviceSheet;
  const { edits, on } = sheet;
  const dialog = () => PF('devicePanel');
  const panelContent = () => document.querySelector('#panel [data-title]');
  let panelOpen = false;
  let opener = null;

  const pickers = () => [...document.querySelectorAll('[data-picks] input[type="text"]')];

  const firstField = (content) => content.querySelector('[data-first]')
    ?? pickers().find((picker) => picker.offsetParent !== null) ?? dialog().closeIcon[0];

  function show() {
    pickers().forEach((picker) => { picker.value = ''; });
    // Each panel names its first field, and closed() knows which cell to go back to.
    dialog().applyFocus = () => {};
    dialog().returnFocus = () => {};
    dialog().show();
  }

  sheet.panelIsOpen = () => panelOpen;
  sheet.close = () => panelOpen && dialog().hide();
  sheet.drawPanel = () => (panelContent() ? dialog().titlebar.find('.ui-dialog-title').text(panelContent().dataset.title) : sheet.close());

  sheet.open = (source, name, address = {}) => {
    const resume = sheet.awaitReply();
    if (!panelOpen) opener = document.activeElement;
    sheet.enqueue({
      fields() {
        const { radio = '', mode = '', market = '', antenna = '', source: chosen = '' } =
          { ...sheet.addressOf(source), ...address };
        sheet.panel = {
          panel: name, panelRadio: radio, panelMode: mode, panelMarket: market, panelAntenna: antenna, panelSource: chosen,
        };
        return {};
      },
      ended(worked) {
        const content = worked && panelContent();
        // The dialog takes the focus, which is not the user pointing elsewhere.
        sheet.redrawing = true;
        if (content && !panelOpen) show();
        else if (content) dialog().initPosition();
        sheet.redrawing = false;
        panelOpen = Boolean(content);
        resume(panelOpen, () => firstField(content).focus());
      },
    });
  };

  /** Called by the dialog as it closes. The panel stays in the page until the edits made in it have been sent. */
  sheet.closed = () => {
    if (!panelOpen) return;
    panelOpen = false;
    if (opener?.isConnected) opener.focus();
    sheet.enqueue({ fields: () => (sheet.panel = {}) });
  };

  /** Called by the pickers of antennas and devices, whose value is "#id#name". */
  sheet.picked = (id) => {
    const picker = document.getElementById(id).closest('[data-picks]');
    const [, source, name] = /^#(\d+)#(.*)/s.exec(PrimeFaces.getWidgetById(id).hinput.val());
    if (picker.dataset.picks === 'copy-radio') sheet.open(picker, 'copy-radio', { source });
    else sheet.act(picker, { command: 'use-antenna', source, antenna: sheet.panel.panelAntenna }, `Use antenna ${name}`);
    return false;
  };

  on('click', 'button[data-open]', (button, event) => event.shiftKey || sheet.open(button, button.dataset.open));

  // The server reads the list of bands, and shows what each name means.
  let previewed;
  function preview(list) {
    if (previewed && sheet.isQueued((job) => job === previewed && !job.sent)) return;
    previewed = {
      fields() {
        this.sent = true;
        sheet.panel.panelQuery = list.value;
        return panelOpen ? {} : null;
      },
    };
    sheet.enqueue(previewed);
  }

  on('input', '#band-list', preview);

  on('click', '[data-band]', (chip) => {
    const list = document.getElementById('band-list');
    const typed = list.value.split(/\s*[,;]\s*/).filter(Boolean);
    // A pressed chip stands for names that may be spelt otherwise, or be part of a run such as 2/4/12.
    const read = [...document.querySelectorAll('#chosen-bands [data-entry]')];
    const kept = sheet.busy ? typed.filter((name) => name !== chip.dataset.band)
      : read.filter((row) => row.dataset.entry !== chip.dataset.band).map((row) => row.cells[0].textContent);
    const pressed = chip.getAttribute('aria-pressed') === 'true' || typed.includes(chip.dataset.band);
    list.value = (pressed ? kept : [...typed, chip.dataset.band]).join(', ');
    chip.setAttribute('aria-pressed', String(!pressed));
    edits.set(list, {});
    preview(list);
  });

  // The SAR limit follows the market and gives way to another unit, unless the user has typed a limit.
  on('input', '#outside-result :is([name="ruleSet"], [name="unit"])', ({ form: { elements } }) => {
    if (edits.get(elements.limit)?.typing) return;
    elements.limit.value = /^w\/kg/i.test(elements.unit.value.trim()) ? elements.ruleSet.selectedOptions[0].dataset.limit : '';
    edits.set(elements.limit, {});
  });
})();
