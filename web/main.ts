import './styles/theme.css';
import './styles/controls.css';
import { Playground } from './shell/playground';
import { apology, missingFeature } from './unsupported';
import { Chart } from './widgets/chart-element';
import { number } from './widgets/format';

// A host page may load this script twice.
if (!customElements.get('hindsight-playground')) {
  const missing = missingFeature();
  customElements.define('hindsight-chart', Chart);
  customElements.define('hindsight-playground', missing ? apology(missing) : Playground);
}

// The first number format is slow to make, so that is done while the engine starts.
setTimeout(() => number(0), 30);
