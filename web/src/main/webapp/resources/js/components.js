// Where Farfield's pages want PrimeFaces' components to behave otherwise.
(() => {
  'use strict';

  PrimeFaces.utils.disableAnimations();

  const each = (selector, change) => document.querySelectorAll(selector).forEach(change);

  // What a screen reader would get wrong in PrimeFaces' markup.
  function mendRoles() {
    each('.ui-icon:not([aria-hidden])', (icon) => (icon.ariaHidden = true));
    each('.ui-messages li[role]', (message) => {
      message.role = null;
      message.closest('div').role = 'alert';
    });
    each('.ui-autocomplete-multiple-container[role], .ui-autocomplete-token[role]', (picked) => {
      Object.assign(picked, { role: null, ariaOrientation: null, ariaSelected: null });
    });
    each('[role=listbox]:not([aria-label])', (list) => (list.ariaLabel = 'Choices'));
    // A drop-down list is named after its value, not its label.
    each('.ui-selectonemenu-label:not([aria-labelledby])', (box) => {
      const name = box.parentElement.querySelector('select').ariaLabel;
      box.after(Object.assign(document.createElement('span'), { id: `${box.id}_name`, hidden: true, textContent: name }));
      box.setAttribute('aria-labelledby', `${box.id}_name`);
    });
  }

  jQuery(() => {
    mendRoles();
    new MutationObserver(mendRoles).observe(document.body, { childList: true, subtree: true });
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
