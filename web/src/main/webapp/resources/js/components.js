// Where Farfield's pages want PrimeFaces' components to behave otherwise.
(() => {
  'use strict';

  PrimeFaces.utils.disableAnimations();

  // PrimeFaces moves the focus on a timer, here and in p:focus. By then the user may be typing in another field.
  Object.assign(PrimeFaces.widget.Dialog.prototype, {
    applyFocus() {
      (this.content.find(':tabbable').not('a, :button, [readonly]')[0] ?? this.closeIcon[0]).focus();
    },
    returnFocus() {
      this.focusedElementBeforeDialogOpened?.focus({ preventScroll: true });
    },
  });

  // What a screen reader would get wrong in PrimeFaces' markup.
  const MENDS = Object.entries({
    '.ui-icon:not([aria-hidden])': (icon) => (icon.ariaHidden = true),
    '.ui-messages li[role]': (message) => {
      message.role = null;
      message.closest('div').role = 'alert';
    },
    '.ui-autocomplete-multiple-container[role], .ui-autocomplete-token[role]': (picked) => {
      Object.assign(picked, { role: null, ariaOrientation: null, ariaSelected: null });
    },
    '[role=listbox]:not([aria-label])': (list) => (list.ariaLabel = 'Choices'),
    // An open list is moved out of the page's landmarks.
    'body > .ui-input-overlay:not([role])': (panel) => Object.assign(panel, { role: 'region', ariaLabel: 'Open list' }),
    // A drop-down list is named after its value, not its label.
    '.ui-selectonemenu-label:not([aria-labelledby])': (box) => {
      const name = box.parentElement.querySelector('select').ariaLabel;
      box.after(Object.assign(document.createElement('span'), { id: `${box.id}_name`, hidden: true, textContent: name }));
      box.setAttribute('aria-labelledby', `${box.id}_name`);
    },
  });

  function mendRoles(part) {
    for (const [selector, mend] of MENDS) {
      if (part.matches(selector)) mend(part);
      part.querySelectorAll(selector).forEach(mend);
    }
  }

  // Only what is added is searched, since a device's grid is large and changes at every edit.
  jQuery(() => {
    mendRoles(document.body);
    new MutationObserver((changes) => {
      changes.flatMap((change) => [...change.addedNodes]).filter((node) => node instanceof Element && node.isConnected).forEach(mendRoles);
    }).observe(document.body, { childList: true, subtree: true });
  });

  // Each click turns a column's order round. One whose largest values matter most starts out descending.
  for (const type of ['click', 'keydown']) {
    document.addEventListener(type, (event) => {
      jQuery(event.target).closest('th.descending-first:not(.ui-state-active)').data('sortorder', 1);
    }, true);
  }

  document.addEventListener('click', (event) => {
    const dialog = event.target.closest('[data-close-dialog]')?.closest('.ui-dialog');
    if (dialog) PrimeFaces.getWidgetById(dialog.id).hide();
  });

  // Escape closes a picker's offers. It would close the dialog around them too, with all that was entered.
  document.addEventListener('keydown', (event) => {
    if (event.key === 'Escape' && jQuery('.ui-autocomplete-panel').is(':visible')) event.stopPropagation();
  }, true);

  // Enter in a form that has no button of its own, such as a list's filters, would post the whole page.
  document.addEventListener('submit', (event) => {
    if (!event.submitter && PrimeFaces.csp.isFacesForm(event.target)) event.preventDefault();
  });

  window.Farfield = Object.assign(window.Farfield ?? {}, {
    leaveDialog(dialog) {
      const back = dialog.jq.find('form').data('back');
      if (back) location.replace(back);
    },
  });
})();
