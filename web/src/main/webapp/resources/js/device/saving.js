// Sends jobs to the server in the order they were made, one request at a time, and merges each reply into the page.
// A job is { fields(), label, cells, saved(reply), refused(reply), ended(ok) }. It reads its row's names only when its
// turn comes, so it follows a rename that was queued before it; null fields mean that there is nothing left to do.
// Jobs with cells that are waiting go in one request, so a slow link costs one wait however much was typed.
(() => {
  'use strict';
  const sheet = window.deviceSheet;
  const { edits } = sheet;
  const ADDRESS = ['radio', 'mode', 'antenna', 'market', 'group', 'position', 'source', 'sourceRevision'];
  const LARGEST_BATCH = 40;
  const query = new URLSearchParams(location.search);
  let jobs = [];
  let sending = [];
  let whenIdle = [];

  /** What is open besides the grid. It goes with every request, because the server remembers nothing. */
  sheet.view = { view: query.get('view') ?? '', viewMarket: query.get('viewMarket') ?? '' };
  sheet.panel = {};
  sheet.changesByOthers = 0;

  sheet.shown = () => document.getElementById('outcome').dataset;
  sheet.saving = () => [...sending, ...jobs].some((job) => job.label);
  sheet.isQueued = (test) => [...sending, ...jobs].some(test);
  sheet.afterSaving = (action) => (sheet.busy ? whenIdle.push(action) : action());
  sheet.redraw = () => sheet.enqueue({ fields: () => ({}) });

  sheet.addressOf = (element) => Object.fromEntries(ADDRESS.flatMap((key) => {
    const owner = element.closest(`[data-${key.replace(/[A-Z]/, '-$&').toLowerCase()}]`);
    return owner ? [[key, owner.dataset[key]]] : [];
  }));

  sheet.enqueue = async (job) => {
    jobs.push(job);
    sheet.drawState();
    if (sheet.busy) return;
    sheet.busy = true;
    try {
      // The event that queued the job finishes first.
      await null;
      while (jobs.length) await sendNext();
    } catch (fault) {
      giveUp('This page has met a fault: reload it.', sending);
      sheet.awaitReply()(false);
      throw fault;
    } finally {
      sheet.busy = false;
      sending = [];
      sheet.drawMarks();
      whenIdle.splice(0).forEach((waiting) => waiting());
    }
  };

  function nextBatch() {
    const batch = [];
    // A row that is being added has no name to be found by until the reply is in.
    const joins = (job) => job.cells && batch.length < LARGEST_BATCH
      && batch.every((each) => each.job.cells && !(each.job.scope === job.scope && each.fields.command === 'add-mode'));
    while (jobs.length && (!batch.length || joins(jobs[0]))) {
      const job = jobs.shift();
      const fields = job.fields();
      if (fields) batch.push({ job, fields });
      else job.ended?.(!job.label || job.optional);
    }
    return batch;
  }

  async function post(batch) {
    const { id, revision, version } = sheet.shown();
    const shown = [...document.querySelectorAll('#device [data-digest]')].map((each) => each.dataset.digest).join(' ');
    const reason = document.getElementById('reason')?.value ?? '';
    const all = { id, revision, version, reason, shown, ...sheet.view, ...sheet.panel };
    batch.forEach(({ fields }, index) => Object.entries(fields).forEach(([name, value]) => {
      all[index ? `${index}.${name}` : name] = value;
    }));
    const reply = await window.postToDevice(Object.entries(all).map(([name, value]) => ({ name, value })));
    return ['sheet', 'panel'].map((part) => {
      const markup = reply.document.querySelector(`update[id="${part}"]`);
      if (!markup) throw new Error(reply.document.querySelector('redirect[url*="login"]') ? 'login' : 'fault');
      const template = document.createElement('template');
      template.innerHTML = markup.textContent;
      return template.content.firstElementChild;
    });
  }

  function explain(failure) {
    if (failure.message === 'login' || failure.jqXHR?.status === 401) {
      return 'You are logged out. Log in again in another tab, then come back to this one.';
    }
    return failure.jqXHR?.responseJSON?.detail ?? 'The server did not answer, or could not do what was asked.';
  }

  /** Stops saving until the user decides. Nothing is dropped without being named. */
  function giveUp(message, unanswered) {
    const dropped = [...unanswered, ...jobs];
    jobs = [];
    sending = [];
    whenIdle = [];
    // The notice takes the place of the general banner, whose advice to reload would lose the edits.
    document.getElementById('ajax-error')?.remove();
    sheet.tell(message);
    const actions = dropped.filter((job) => job.label && !job.cells).map((job) => job.label);
    if (actions.length) sheet.tell(`These may not have been carried out: ${actions.join('; ')}.`);
    sheet.unsavedCells().filter((control) => !edits.get(control).typing && !edits.get(control).problem)
      .filter((control) => !control.closest('[data-entering]'))
      .forEach((control) => sheet.hold(control, 'Not saved.'));
    dropped.forEach((job) => job.ended?.(false));
    sheet.drawMarks();
  }

  async function sendNext() {
    const batch = nextBatch();
    if (!batch.length) return;
    sending = batch.map((each) => each.job);
    let page;
    let panel;
    try {
      [page, panel] = await post(batch);
    } catch (failure) {
      giveUp(explain(failure), sending);
      return;
    }
    const outcome = page.querySelector('#outcome');
    if (outcome.dataset.location) {
      edits.clear();
      sheet.afterSaving(() => location.assign(outcome.dataset.location));
      return;
    }
    const replies = [...outcome.children].map((each) => ({ ...each.dataset, message: each.textContent }));
    // The server stops a batch when it meets someone else's change, so that the rest is checked against it first.
    const answered = sending.slice(0, Math.max(1, replies.length));
    jobs.unshift(...sending.slice(answered.length));
    const isSaved = (index) => replies[index]?.status === 'saved';
    sending = [...answered];
    replies.forEach((reply, index) => {
      const job = sending.shift();
      reply.after = sheet.lastStep();
      if (!isSaved(index)) return;
      sheet.hasSaved = true;
      if (reply.step && !job.retraces) sheet.remember(reply.step, job.label);
      job.saved?.(reply);
    });
    sending = [];
    draw(page, panel, new Set(answered.flatMap((job, index) => (isSaved(index) ? job.cells ?? [] : []))), answered[0]);
    answered.forEach((job, index) => replies[index] && !isSaved(index) && job.refused(replies[index]));
    answered.forEach((job, index) => job.ended?.(isSaved(index) || !replies[index]));
    sheet.drawMarks();
  }

  function draw(page, panel, justSaved, job) {
    const { others, warning } = page.querySelector('#outcome').dataset;
    sheet.clearMarks();
    if (warning) {
      sheet.toast(warning);
    }
    if (others) {
      sheet.changesByOthers += 1;
      sheet.followRenames(page, justSaved);
      sheet.toast(others);
    }
    const runs = [page, panel].map((part) => sheet.morph(document.getElementById(part.id), part));
    if (others || job.retraces) {
      runs[0].changed.filter((each) => each.matches('input, select, tr') && !justSaved.has(each)).forEach(sheet.flash);
    }
    if (runs.some((run) => run.incomplete)) sheet.redraw();
    sheet.checkEdits(Boolean(others), justSaved, !job.cells);
    sheet.afterRedraw();
  }
})();
