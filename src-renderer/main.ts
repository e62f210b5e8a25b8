import '@fontsource-variable/inter';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import './ui/theme.css';
import App from './App.vue';
import { showFailure } from './shell/notices';

const app = createApp(App).use(createPinia());

app.config.errorHandler = (error) => {
  console.error(error);
  showFailure(error);
};
app.mount('#app');
