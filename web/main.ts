import './styles/theme.css';
import './styles/controls.css';
import { Playground } from './shell/playground';
import { Chart } from './widgets/chart-element';

// A host page may load this script twice.
if (!customElements.get('hindsight-playground')) {
  customElements.define('hindsight-chart', Chart);
  customElements.define('hindsight-playground', Playground);
}
