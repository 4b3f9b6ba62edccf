/**
 * What `render-profiler record --steps` does in the demo: search, add to the cart and check out.
 * @param {import('playwright-core').Page} page
 */
export default async function steps(page) {
  await page.getByRole('searchbox').click();
  for (const key of 'vase') {
    await page.keyboard.press(key);
  }
  await page.getByRole('button', { name: 'Add Cobalt vase' }).click();
  await page.getByRole('button', { name: 'Check out' }).click();
  await page.getByText('Your vouchers save').waitFor();
}
