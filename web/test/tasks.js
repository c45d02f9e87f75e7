// Helpers for the tests of any view that sets a task.
import { expect } from '@playwright/test';

/** Waits until the judge has answered every gesture. */
export async function judged(page) {
  await expect(page.locator('#task-actions, #task-replay').filter({ visible: true })).toBeVisible();
  await expect(page.locator('#exercise')).not.toHaveAttribute('data-busy');
}

/** Follows the hints until the task on show is told to be right. */
export async function solveTask(page) {
  const doIt = page.locator('#task-advice button');
  await judged(page);
  while ((await page.locator('#exercise').getAttribute('data-status')) !== 'right') {
    await ((await doIt.isVisible()) ? doIt : page.locator('#task-hint')).click();
    await judged(page);
  }
}
