import { buildIfStale } from './prepare.js';

// npm runs this after installing in a checkout, before packing, and when the package is installed from git.
buildIfStale();
