// Homework, from the teacher's editor to the grades: by link and file, and in a course system.
import { readFileSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { expect, phone, test } from './fixtures.js';
import { StaticServer } from './server.js';

/** Writes an assignment by keyboard: a path of three vertices to color for 3 points, and a work factor for 1. */
async function write(app) {
  const use = async (control, ...keys) => {
    await control.focus();
    await app.press(...keys);
  };
  await app.load('a b\nb c\n', 'path.txt');
  await app.press('?');
  await use(app.page.getByRole('link', { name: 'Set homework' }), 'Enter');
  await expect(app.$('#assign .honesty:visible')).toContainText('cannot stop a student from opening the solver in another tab');
  await use(app.button('New assignment'), 'Enter');
  await app.$('#assign-title').pressSequentially('Week <1>');
  await use(app.page.getByRole('checkbox', { name: 'Allow hints' }), 'Space');
  await use(app.$('#assign-kinds [value=color]'), 'Enter');
  const [first, second] = [0, 1].map((i) => app.$('.set-task').nth(i));
  await expect(first).toBeFocused();
  await first.getByLabel('Set on').selectOption('studio');
  await use(first.getByLabel('Points'), 'ArrowUp', 'ArrowUp', 'Tab');
  await use(app.$('#assign-kinds [value=factor]'), 'Enter');
  await use(second.getByRole('textbox', { name: 'Or these drops' }), '2', ',', '3', 'Enter');
  await expect(second).toContainText('2 and 3');
  await app.expectAccessible();
  await use(app.$('#bar').getByRole('button', { name: 'Give out' }), 'Enter');
  await expect(app.$('#assign-link')).toHaveValue(/#homework=/);
  return app.$('#assign-link').inputValue();
}

async function answerFactor(frame) {
  await frame.getByRole('textbox', { name: 'Work factor' }).fill('1.32');
  await frame.getByRole('textbox', { name: 'Work factor' }).press('Enter');
  await expect(frame.locator('#exercise')).toHaveAttribute('data-status', 'right');
}

test('a student hands in by touch and offline, and the teacher grades 200 at once', async ({ app, launch }) => {
  const student = await launch({ ...phone, path: `${await write(app)}).` });
  await student.page.waitForFunction(() => navigator.serviceWorker.controller);
  await student.page.context().setOffline(true);
  await student.$('#homework-name').fill('=Student 0');
  await student.button('Start').tap();
  await expect(student.$('#task-question')).toBeVisible();
  for (const name of ['Solve', 'Watch', 'Hint']) await expect(student.button(name)).toBeHidden();
  await expect(student.$('#header').getByRole('link')).toHaveCount(0);
  await student.settled();
  for (const vertex of ['v0', 'v2', 'v1', 'v1']) {
    const { x, y } = await student.locate(vertex);
    await student.page.touchscreen.tap(x, y);
  }
  await student.button('Next task').tap();
  await answerFactor(student.page);
  await student.page.reload();
  await student.ready();
  await expect(student.$('#exercise')).toHaveAttribute('data-status', 'right');
  await student.button('Finish').tap();
  await expect(student.$('#homework-tasks .standing')).toHaveText(['Right', 'Right']);
  await student.expectAccessible();
  expect(await student.$('#homework').evaluate((page) => page.scrollWidth)).toBeLessThanOrEqual(phone.viewport.width);
  const link = await student.$('#homework-link').inputValue();
  const { bytes } = await student.download(() => student.button('Save as a file').tap());

  const own = JSON.parse(bytes);
  const others = Array.from({ length: 199 }, (_, i) => JSON.stringify({ ...own, name: `Student ${i + 1}`, answers: ['', own.answers[1]] }));
  const files = [String(bytes).slice(0, 40), String(bytes), ...others, JSON.stringify({ ...own, assignment: '0', title: 'Week 2' })];
  await app.page.getByRole('link', { name: 'Studio' }).click();
  await app.page.evaluate((contents) => {
    const dataTransfer = new DataTransfer();
    contents.forEach((text, i) => dataTransfer.items.add(new File([text], `${i}.json`)));
    window.dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
  }, files);
  await expect(app.$('#assign-status')).toHaveText('200 hand-ins');
  await app.$('#assign-links').fill(`Here is mine: ${link}. Thanks`);
  await app.button('Add links').click();
  await expect(app.$('#assign-problems li')).toHaveText([/^0\.json .*damaged/, /^Pasted link 1 .*duplicate/]);
  await expect(app.$('#assign-strays')).toContainText(/another assignment, “Week 2”.*201\.json/s);

  const csv = String((await app.download(() => app.button('Export CSV').click())).bytes).split('\r\n');
  expect(csv).toHaveLength(202);
  expect(csv[1]).toMatch(/^'=Student 0,4,4,100,3,1,/);
  expect(csv[200]).toMatch(/^Student 199,1,4,25,0,1,/);

  await app.button('=Student 0').press('Enter');
  await expect(app.$('#exercise')).toHaveAttribute('data-status', 'right');
  expect(await app.vertexColors(3)).toEqual(['R', 'G', 'R']);
  await app.button('Previous move').press('Enter');
  await expect(app.$('#exercise')).not.toHaveAttribute('data-status', 'right');
  await app.page.goBack();
  await expect(app.button('=Student 0')).toBeFocused();
});

/** Returns the content of a zip archive that has no comment, by name. */
function unzip(zip) {
  const files = new Map();
  for (let at = zip.readUInt32LE(zip.length - 6); zip.readUInt32LE(at) === 0x02014b50; ) {
    const [name, extra, comment] = [28, 30, 32].map((field) => zip.readUInt16LE(at + field));
    const header = zip.readUInt32LE(at + 42);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    files.set(zip.toString('utf8', at + 46, at + 46 + name), inflateRawSync(zip.subarray(start, start + zip.readUInt32LE(at + 20))));
    at += 46 + name + extra + comment;
  }
  return files;
}

test('the SCORM package reports its score to scorm-again, and resumes', async ({ app, browser }) => {
  await write(app);
  const server = await StaticServer.start('/course/');
  server.files = unzip((await app.download(() => app.button('Save the SCORM zip').click())).bytes);
  const [, launchPage] = /<resource [^>]*href="([^"]+)"/.exec(server.files.get('imsmanifest.xml'));
  server.files.set('player.html', '<!doctype html><link rel="icon" href="data:,"><script src="scorm12.js"></script><iframe width="960" height="600"></iframe>');
  server.files.set('scorm12.js', readFileSync(new URL('../node_modules/scorm-again/dist/scorm12.js', import.meta.url)));

  /** Launches the package in a new browser profile, and returns what the course system has once it is closed. */
  async function sitting(cmi, work) {
    const page = await browser.newPage({ viewport: { width: 1000, height: 640 }, reducedMotion: 'reduce' });
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    await page.goto(`${server.url}player.html`);
    await page.evaluate(([data, src]) => {
      window.API = new window.Scorm12API({ logLevel: 5 });
      window.API.loadFromJSON(data, 'cmi');
      window.refused = [];
      for (const name of ['LMSInitialize', 'LMSGetValue', 'LMSSetValue', 'LMSCommit', 'LMSFinish']) {
        const call = window.API[name];
        window.API[name] = (...args) => {
          const result = call.apply(window.API, args);
          if (window.API.LMSGetLastError() !== '0') window.refused.push([name, ...args]);
          return result;
        };
      }
      document.querySelector('iframe').src = src;
    }, [cmi, launchPage]);
    await work(page.frameLocator('iframe'));
    await page.evaluate(() => (document.querySelector('iframe').src = 'about:blank'));
    await page.waitForFunction(() => window.API.isTerminated());
    const { refused, kept } = await page.evaluate(() => ({ refused: window.refused, kept: window.API.renderCMIToJSONObject().cmi }));
    expect([...faults, ...refused]).toEqual([]);
    await page.close();
    return kept;
  }

  try {
    const student = { student_id: 's1', student_name: 'One, Student', credit: 'credit', lesson_mode: 'normal' };
    const first = await sitting({ core: student }, async (frame) => {
      await frame.getByRole('button', { name: /Find the work factor/ }).click();
      await answerFactor(frame);
    });
    expect(first.core).toMatchObject({ lesson_status: 'incomplete', exit: 'suspend', score: { raw: '25', min: '0', max: '100' } });
    expect(first.suspend_data.length).toBeLessThanOrEqual(4096);

    const { lesson_status, lesson_location } = first.core;
    const second = await sitting({ core: { ...student, lesson_status, lesson_location, entry: 'resume' }, suspend_data: first.suspend_data }, async (frame) => {
      await expect(frame.getByRole('textbox', { name: 'Work factor' })).toHaveValue('1.32');
      await frame.getByRole('button', { name: 'Finish' }).click();
      await frame.getByRole('button', { name: 'Hand in' }).click();
      await expect(frame.locator('#homework-submitted')).toContainText('Your score is 25%');
    });
    expect(second.core).toMatchObject({ lesson_status: 'completed', score: { raw: '25' } });
    expect(new Set(server.requests)).toEqual(new Set(['player.html', 'scorm12.js', launchPage]));
  } finally {
    server.stop();
  }
});
