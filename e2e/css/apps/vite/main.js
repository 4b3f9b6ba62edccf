import '../runtime.js';
import styles from './card.module.css';

Object.assign(window, { styles });
