bracewall_layer(export bracewall_solver bracewall_results PRIVATE bracewall_input bracewall_report
                bracewall_run)
