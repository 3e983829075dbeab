// An Ajax request that fails would otherwise change nothing on the page, and the user would take the edit as saved.
document.addEventListener('DOMContentLoaded', () => {
  if (!window.jQuery) {
    return;
  }
  const clear = () => document.getElementById('ajax-error')?.remove();

  const explain = (xhr) => {
    try {
      const problem = JSON.parse(xhr.responseText);
      return `${problem.title}. ${problem.detail}`;
    } catch {
      return 'The server did not answer, so your last action may not have been saved.';
    }
  };

  const show = (text) => {
    clear();
    const banner = document.createElement('div');
    banner.id = 'ajax-error';
    banner.setAttribute('role', 'alert');
    banner.style.cssText = 'position:fixed;inset:auto 0 0 0;z-index:99999;padding:12px 24px;background:#9b1c14;color:#fff';
    const reload = document.createElement('button');
    reload.type = 'button';
    reload.textContent = 'Reload the page';
    reload.style.cssText = 'margin-left:12px;font:inherit;cursor:pointer';
    // Not reload(), which would post again if this page was the reply to a form.
    reload.addEventListener('click', () => location.replace(location.pathname + location.search));
    banner.append(text, reload);
    document.body.append(banner);
  };

  // Leaving a page cuts its requests short, which is no failure.
  let leaving = false;
  window.addEventListener('pagehide', () => (leaving = true));
  window.addEventListener('pageshow', () => (leaving = false));

  // The banner stays until the page is reloaded: a later success does not bring back the edit that was lost.
  jQuery(document).on('pfAjaxError', (event, xhr) => {
    if (!leaving && xhr.statusText !== 'abort') {
      show(explain(xhr));
    }
  });
});
