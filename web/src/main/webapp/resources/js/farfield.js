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

  function closeMenus(except) {
    for (const menu of document.querySelectorAll('details.menu[open]')) {
      if (menu !== except) menu.open = false;
    }
  }

  // In the capture phase, so that a refusal stops the button's own handlers.
  document.addEventListener('click', (event) => {
    const question = event.target.closest('[data-confirm]')?.dataset.confirm;
    if (question && !window.confirm(question)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  }, true);

  document.addEventListener('click', (event) => {
    closeMenus(event.target.closest('summary')?.parentElement);
    
    const copier = event.target.closest('[data-copy]');
    if (copier) {
      const source = document.querySelector(copier.dataset.copy);
      window.getSelection().selectAllChildren(source);
      navigator.clipboard?.writeText(source.value ?? source.textContent.trim())
        .then(() => { copier.textContent = 'Copied'; });
    }
  });

  document.addEventListener('change', (event) => {
    if (event.target.matches('[data-autosubmit] :is(select, [type=checkbox], [type=radio])')) {
      event.target.form.requestSubmit();
    }
  });

  document.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') {
      event.target.closest('details.menu[open]')?.querySelector('summary').focus();
      closeMenus();
    }
  });

  jQuery(showLocalTimes);
  jQuery(document).on('pfAjaxComplete', showLocalTimes);
})();
