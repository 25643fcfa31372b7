// Sends the chosen spreadsheet for its summary, and again for each download.
import { post, save } from './app.js';

const form = document.querySelector('#plant');
const result = document.querySelector('#result');
const downloads = document.querySelector('#downloads');
let latest = 0;

function send(format, read) {
  const file = document.querySelector('#f-file').files[0];
  return file && post(`/plant?${new URLSearchParams([...new FormData(form), ['name', file.name], ['format', format]])}`, file, read);
}

form.addEventListener('change', async () => {
  const mine = ++latest;
  downloads.hidden = true;
  result.hidden = false;
  result.textContent = 'Working…';
  const html = await send('text', answer => answer.text());
  if (mine !== latest) return;
  result.innerHTML = html ?? '';
  result.hidden = downloads.hidden = !html;
});

form.addEventListener('submit', async event => {
  event.preventDefault();
  const format = event.submitter.value;
  const blob = await send(format, answer => answer.blob());
  if (blob) save(`audit.${format === 'json' ? 'jsonl' : format}`, blob);
});
