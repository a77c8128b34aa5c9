#!/usr/bin/env node
import '@urbansky/launcher/cli';
