/*
 * A stand-in for libc's ioctl, with one GPIO chip and a panel behind it. qemu-user passes no GPIO call to a kernel, so
 * this is how ARM code meets linux/gpio.h as a compiler lays it out for ARM: a wrong offset or number breaks the picture.
 */
#include <linux/gpio.h>
#include <stdarg.h>

#include "panel.h"

#define EINVAL 22

int dup(int descriptor);
int *__errno_location(void);

static struct panel panel;
static struct gpio_v2_line_request claim;
static unsigned long long levels, outputs;

/* Another program holds this pin. */
static const unsigned held_pin = 4;

static void copy_name(char *name, const char *text)
{
	for (int i = 0; text[i]; i++)
		name[i] = text[i];
}

static void assign(unsigned long long *pins, unsigned line, int is_set)
{
	unsigned long long mask = 1ull << claim.offsets[line];

	*pins = is_set ? *pins | mask : *pins & ~mask;
}

static void configure(const struct gpio_v2_line_config *config)
{
	for (unsigned line = 0; line < claim.num_lines; line++) {
		unsigned long long flags = config->flags;
		unsigned long long values = 0;

		for (unsigned i = 0; i < config->num_attrs; i++) {
			const struct gpio_v2_line_config_attribute *entry = &config->attrs[i];

			if (!(entry->mask >> line & 1))
				continue;
			if (entry->attr.id == GPIO_V2_LINE_ATTR_ID_FLAGS)
				flags = entry->attr.flags;
			if (entry->attr.id == GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES)
				values = entry->attr.values;
		}
		assign(&outputs, line, flags == GPIO_V2_LINE_FLAG_OUTPUT);
		assign(&levels, line, values >> line & 1);
		panel_drive(&panel, levels, outputs, 0);
	}
}

static void set_values(const struct gpio_v2_line_values *values)
{
	for (unsigned line = 0; line < claim.num_lines; line++)
		if (values->mask >> line & 1)
			assign(&levels, line, values->bits >> line & 1);
	panel_drive(&panel, levels, outputs, 0);
}

static void get_values(struct gpio_v2_line_values *values)
{
	unsigned long long pins = panel_sample(&panel, 0);

	values->bits = 0;
	for (unsigned line = 0; line < claim.num_lines; line++)
		values->bits |= (pins >> claim.offsets[line] & 1) << line;
	values->bits &= values->mask;
}

static int control(int descriptor, unsigned long request, void *argument)
{
	struct gpiochip_info *chip = argument;
	struct gpio_v2_line_info *line = argument;
	struct gpio_v2_line_request *lines = argument;

	switch (request) {
	case GPIO_GET_CHIPINFO_IOCTL:
		copy_name(chip->label, "pinctrl-bcm2835");
		chip->lines = 54;
		return 0;
	case GPIO_V2_GET_LINEINFO_IOCTL:
		if (line->offset == held_pin) {
			line->flags = GPIO_V2_LINE_FLAG_USED;
			copy_name(line->consumer, "onewire@0");
		}
		return 0;
	case GPIO_V2_GET_LINE_IOCTL:
		lines->fd = dup(descriptor);
		claim = *lines;
		panel_power_up(&panel, raspberry_pi_pins, 0);
		configure(&lines->config);
		return 0;
	case GPIO_V2_LINE_SET_CONFIG_IOCTL:
		configure(argument);
		return descriptor == claim.fd ? 0 : EINVAL;
	case GPIO_V2_LINE_SET_VALUES_IOCTL:
		set_values(argument);
		return descriptor == claim.fd ? 0 : EINVAL;
	case GPIO_V2_LINE_GET_VALUES_IOCTL:
		get_values(argument);
		return descriptor == claim.fd ? 0 : EINVAL;
	default:
		return EINVAL;
	}
}

int ioctl(int descriptor, unsigned long request, ...)
{
	va_list rest;
	int error;

	va_start(rest, request);
	error = control(descriptor, request, va_arg(rest, void *));
	va_end(rest);
	if (error == 0)
		return 0;
	*__errno_location() = error;
	return -1;
}

int stand_in_violations(void)
{
	return panel.violations;
}

int stand_in_is_dark(int x, int y)
{
	return panel_is_dark(&panel, x, y);
}
