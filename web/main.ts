import './styles/theme.css';
import './styles/controls.css';
import { Playground } from './shell/playground';
import { apology, missingFeature } from './unsupported';
import { Chart } from './widgets/chart-element';

// A host page may load this script twice.
if (!customElements.get('hindsight-playground')) {
  const missing = missingFeature();
  customElements.define('hindsight-chart', Chart);
  customElements.define('hindsight-playground', missing ? apology(missing) : Playground);
}
