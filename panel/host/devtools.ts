import browser from 'webextension-polyfill';

void browser.devtools.panels.create('Render Profiler', '/icons/32.png', '/panel/panel.html');
