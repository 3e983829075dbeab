// Behaviour that every page shares. Handlers are delegated, so they survive Ajax updates and need no inline script.
(() => {
  'use strict';

  const two = (number) => String(number).padStart(2, '0');

  function showLocalTimes() {
    for (const time of document.querySelectorAll('time[datetime*="T"]:not([title])')) {
      const at = new Date(time.dateTime);
      time.title = time.textContent;
      time.textContent = `${at.getFullYear()}-${two(at.getMonth() + 1)}-${two(at.getDate())} `
        + `${two(at.getHours())}:${two(at.getMinutes())}`;
    }
  }

  document.addEventListener('click', (event) => {
    const copier = event.target.closest('[data-copy]');
    if (copier) {
      const source = document.querySelector(copier.dataset.copy);
      window.getSelection().selectAllChildren(source);
      navigator.clipboard?.writeText(source.value ?? source.textContent.trim())
        .then(() => { copier.textContent = 'Copied'; });
    }
  });

  // A field's error is about what it held when it was sent.
  function dropError({target}) {
    const field = jQuery(target).closest('.field:has(> .ui-message-error)');
    field.children('.ui-message-error').removeClass('ui-message-error').empty();
    field.find('.ui-state-error').removeClass('ui-state-error');
    field.find('[aria-invalid]').removeAttr('aria-invalid');
  }

  document.addEventListener('input', dropError);
  // Before PrimeFaces takes the token off the page.
  document.addEventListener('click', (event) => event.target.matches('.ui-autocomplete-token-icon') && dropError(event), true);

  jQuery(showLocalTimes);
  jQuery(document).on('pfAjaxComplete', showLocalTimes);
})();
