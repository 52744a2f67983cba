/** Tells the host of a framed page how tall its content is, now and whenever that changes. */
export function reportHeight(content: HTMLElement): void {
  if (window === window.parent) return;
  let reported = 0;
  new ResizeObserver(() => {
    const height = Math.ceil(content.getBoundingClientRect().height);
    if (height === reported) return;
    reported = height;
    // A height is no secret, and a host may have any origin.
    window.parent.postMessage({ type: 'hindsight:height', height }, '*');
    window.parent.postMessage({ subject: 'lti.frameResize', height }, '*');
  }).observe(content);
}
