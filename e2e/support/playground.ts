import type { Project } from '@jjlab/model';
import { decodeLink, encodeLink } from '@jjlab/project';
import { test as base, expect, type BrowserContext, type Page } from '@playwright/test';
import { Editor } from './editor';

export class Playground {
  constructor(readonly page: Page) {}

  get grammar() {
    return new Editor(this.pane('Grammar'));
  }

  get input() {
    return new Editor(this.pane('Input'));
  }

  get verdict() {
    return this.pane('Result').getByRole('status');
  }

  get notice() {
    return this.page.locator('#root').getByRole('alert');
  }

  get start() {
    return this.page.getByLabel('Start production');
  }

  get javaFile() {
    return new Editor(this.pane('Java file'));
  }

  get view() {
    return this.pane('Views').getByRole('tabpanel');
  }

  /** The lines of the open view that are on or near the screen. */
  get lines() {
    return this.view.getByRole('treeitem').or(this.view.getByRole('option'));
  }

  get selectedLine() {
    return this.view.locator('[aria-selected=true]');
  }

  pane(name: string) {
    return this.page.getByRole('region', { name, exact: true });
  }

  /** The section of the result under a heading, such as Value or Output. */
  detail(heading: string) {
    return this.pane('Result').locator(`dt:text-is("${heading}") + dd`);
  }

  async open(project?: Project) {
    await this.page.goto(project ? `/#${encodeLink(project)}` : '/');
  }

  /** Opens a project and waits for its first result. */
  async run(project?: Project) {
    await this.open(project);
    await expect(this.verdict).not.toBeEmpty();
  }

  async show(tab: string) {
    await this.page.getByRole('tab', { name: new RegExp(`^${tab}`) }).click();
  }

  async choose(menu: string, item: string) {
    await this.page.getByRole('button', { name: menu, exact: true }).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  projectInAddress() {
    return decodeLink(new URL(this.page.url()).hash);
  }
}

interface TestFixtures {
  playground: Playground;
  /** A test fails on any error in the console that this does not match. */
  expectedErrors: RegExp | undefined;
}

export const test = base.extend<TestFixtures, { sharedContext: BrowserContext }>({
  // Tests share a context, and so its cache of Monaco. Each begins without drafts.
  sharedContext: [
    async ({ browser }, use, { project }) => {
      const { baseURL, viewport, permissions } = project.use;
      const context = await browser.newContext({ baseURL, viewport, permissions, reducedMotion: 'reduce' });
      // This page keeps the site's process alive between tests.
      await (await context.newPage()).goto('/icon.svg');
      await use(context);
      await context.close();
    },
    { scope: 'worker' },
  ],
  page: async ({ sharedContext }, use) => {
    const page = await sharedContext.newPage();
    await page.addInitScript(() => {
      if (window !== top || location.protocol !== 'http:' || sessionStorage.getItem('isCleared')) return;
      localStorage.clear();
      sessionStorage.setItem('isCleared', 'yes');
    });
    await use(page);
    await page.close();
  },
  expectedErrors: [undefined, { option: true }],
  playground: async ({ page, expectedErrors }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    page.on('console', (message) => {
      if (message.type() === 'error') errors.push(message.text());
    });
    await use(new Playground(page));
    expect(errors.filter((error) => !expectedErrors?.test(error))).toEqual([]);
  },
});

export { expect };
